package hu.kapcsolat.platform.settings;

import java.net.URI;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Where people reach the portal. Links never come from a request's own host name, which its sender can choose. */
@Component
public class PublicAddress {
    public static final String PROPERTY = "kapcsolat.public-url";

    /** With this, the portal is never live. The command decides it, whatever the operator sets. */
    public static final String REHEARSAL = "kapcsolat.rehearsal";

    private static final Pattern LOOPBACK =
            Pattern.compile("(?i)([a-z0-9.-]+\\.)?localhost|127(\\.\\d+){3}|\\[?(::1|(0:){7}1)]?");

    private static final Pattern ORIGIN = Pattern.compile("(?i)https?://([a-z0-9.-]+|\\[[0-9a-f:]+])(:\\d{1,5})?/?");

    private final @Nullable URI origin;
    private final Environment environment;

    public PublicAddress(Environment environment) {
        String setting = environment.getProperty(PROPERTY, "");
        this.origin = setting.isBlank() ? null : URI.create(normalized(setting));
        this.environment = environment;
    }

    /** The portal needs a host name of its own, so an address with a path will not do. */
    public static boolean isValid(String setting) {
        return ORIGIN.matcher(setting).matches() && URI.create(setting).getHost() != null;
    }

    /** Whether the name or address can only mean this machine. */
    public static boolean isLoopback(String host) {
        return LOOPBACK.matcher(host.strip()).matches();
    }

    /** A portal is live when others can reach it at its public address. Any other is a rehearsal. */
    public boolean isLive() {
        return origin != null
                && !isLoopback(origin.getHost())
                && !environment.getProperty(REHEARSAL, Boolean.class, false);
    }

    public boolean isHttps() {
        return origin != null && "https".equals(origin.getScheme());
    }

    /** Returns the scheme, host and port as a browser spells them, if the operator has set them. */
    public Optional<URI> origin() {
        return Optional.ofNullable(origin);
    }

    /** Without a public address, only mail that stays in the outbox gets links, which lead to this machine. */
    public Optional<String> link(String path) {
        if (origin == null && environment.getProperty("spring.mail.host", "").isBlank()) {
            return Optional.ofNullable(environment.getProperty("local.server.port"))
                    .map(port -> "http://localhost:" + port + path);
        }
        return origin().map(start -> start + path);
    }

    private static String normalized(String setting) {
        return setting.strip()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("/$", "")
                .replaceFirst("^(https:.*):443$|^(http:.*):80$", "$1$2");
    }
}
