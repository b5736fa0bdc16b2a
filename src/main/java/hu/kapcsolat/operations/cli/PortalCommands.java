package hu.kapcsolat.operations.cli;

import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.platform.settings.PublicAddress;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;

/** The two commands that run a portal. */
final class PortalCommands {
    private PortalCommands() {}

    @Command(name = "serve", description = "Run the portal on the operator's data.")
    static final class Serve implements Runnable {
        @Override
        public void run() {
            ConfigurableApplicationContext portal = Launcher.portal(false);
            if (portal.getBean(CustomerRepository.class).isEmpty()) {
                ConsoleProgress.ERR.println(
                        "There are no customers yet. Load some with \"import\", or try \"demo\" instead.");
            }
            if (!portal.getBean(PublicAddress.class).isLive()) {
                ConsoleProgress.ERR.println(
                        "This is a rehearsal. To go live, set KAPCSOLAT_PUBLIC_URL to the portal's public address.");
            }
            ConsoleProgress.ERR.println("The portal is running at " + address(portal));
        }
    }

    @Command(
            name = "demo",
            description = "Run the portal on made-up customers, in a database of its own, on loopback only.")
    static final class Demo implements Runnable {
        @Override
        public void run() {
            ConsoleProgress.ERR.println(
                    "The demo is running at " + address(Launcher.portal(true)) + " (stop it with Ctrl+C)");
        }
    }

    private static String address(ConfigurableApplicationContext portal) {
        return "http://localhost:" + portal.getEnvironment().getProperty("local.server.port");
    }
}
