package hu.kapcsolat.operations.cli;

import hu.kapcsolat.customer.messaging.ConnectedChannels;
import hu.kapcsolat.platform.PrivateFiles;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.settings.PublicAddress;
import hu.kapcsolat.platform.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;

/** Keeps a rehearsal on loopback, and a live portal from starting if it could reach no subscriber. */
final class ServingDefaults implements ApplicationContextInitializer<ConfigurableApplicationContext> {

    private static final String ADDRESS = "server.address";

    @Override
    public void initialize(ConfigurableApplicationContext context) {
        ConfigurableEnvironment environment = context.getEnvironment();
        PublicAddress portal = new PublicAddress(environment);
        if (portal.isLive()) {
            requireMessaging(environment, portal);
        } else if (environment.getProperty(ADDRESS, "").isBlank()) {
            environment.getPropertySources().addFirst(new MapPropertySource("rehearsal", Map.of(ADDRESS, "127.0.0.1")));
        }
        remember(environment, portal);
    }

    /** Without the portal's settings, {@code run} would put its subscribers' mail into the outbox, and go by the default retention. */
    static void requireSameMode(Environment environment) {
        if (Files.exists(liveMark(environment)) && !new PublicAddress(environment).isLive()) {
            throw new RefusalException(
                    "Nothing was done. This data was last served by a live portal, so \"run\" needs that portal's settings, KAPCSOLAT_PUBLIC_URL among them.");
        }
    }

    private static void remember(Environment environment, PublicAddress portal) {
        try {
            if (portal.isLive()) {
                PrivateFiles.write(liveMark(environment), new byte[0]);
            } else if (Files.exists(liveMark(environment))) {
                Files.delete(liveMark(environment));
            }
        } catch (IOException e) {
            throw new RefusalException(
                    "Cannot write " + liveMark(environment) + " (" + e
                            + "). KAPCSOLAT_DATA must be a folder that you can write to, on a disk that has room.",
                    e);
        }
    }

    private static Path liveMark(Environment environment) {
        return Path.of(environment.getRequiredProperty("kapcsolat.data"), "live");
    }

    private static void requireMessaging(Environment environment, PublicAddress portal) {
        String live = "The portal has not started. KAPCSOLAT_PUBLIC_URL makes it live, ";
        if (new ConnectedChannels(environment, portal).all().isEmpty()) {
            throw new RefusalException(live
                    + "and nobody could get a code to sign in with. Set SPRING_MAIL_HOST, KAPCSOLAT_SMS_URL or both.");
        }
        if (Binder.get(environment)
                        .bindOrCreate("kapcsolat.operator", Settings.Operator.class)
                        .helpEmail()
                == null) {
            throw new RefusalException(live + "and it needs a real sender. Set KAPCSOLAT_OPERATOR_EMAIL.");
        }
    }
}
