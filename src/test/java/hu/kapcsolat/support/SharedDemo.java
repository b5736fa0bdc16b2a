package hu.kapcsolat.support;

/**
 * One demo for the tests that use no browser, and rely on nothing that the others change. It takes itself to be behind a
 * TLS proxy on this machine.
 */
public final class SharedDemo {
    private static final Jar JAR = new Jar()
            .with("KAPCSOLAT_PUBLIC_URL", "https://portal.example.org")
            .with("KAPCSOLAT_TRUSTED_PROXIES", "127\\.0\\.0\\.1");
    private static final Jar.Running PORTAL = JAR.demo();

    private SharedDemo() {}

    public static String address() {
        return PORTAL.address();
    }

    /** Runs commands on its database. */
    public static Jar commands() {
        return new Jar().on(JAR.data().resolve("demo"));
    }
}
