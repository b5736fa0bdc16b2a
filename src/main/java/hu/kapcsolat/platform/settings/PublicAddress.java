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

    /** With this, links lead to this machine for want of a public address. */
    public static final String LOCAL_LINKS = "kapcsolat.local-links";

    private static final Pattern ORIGIN = Pattern.compile("(?i)https?://([a-z0-9.-]+|\\[[0-9a-f:]+])(:\\d{1,5})?/?");

    private final @Nullable URI origin;
    private final Environment environment;

    PublicAddress(Environment environment) {
        String setting = environment.getProperty(PROPERTY, "");
        this.origin = setting.isBlank() ? null : URI.create(normalized(setting));
        this.environment = environment;
    }

    /** The portal needs a host name of its own, so an address with a path will not do. */
    public static boolean isValid(String setting) {
        return ORIGIN.matcher(setting).matches() && URI.create(setting).getHost() != null;
    }

    /** Returns the scheme, host and port as a browser spells them, if the operator has set them. */
    public Optional<URI> origin() {
        return Optional.ofNullable(origin);
    }

    public Optional<String> link(String path) {
        if (origin == null && environment.getProperty(LOCAL_LINKS, Boolean.class, false)) {
            return Optional.of("http://localhost:" + environment.getProperty("local.server.port") + path);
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
