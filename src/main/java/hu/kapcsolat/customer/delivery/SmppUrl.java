package hu.kapcsolat.customer.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.springframework.web.util.UriComponentsBuilder;
import org.springframework.web.util.UriUtils;

/**
 * Where the SMS centre is, read from {@code smpp://SYSTEM-ID:PASSWORD@HOST:PORT?from=SENDER&system-type=TYPE}.
 *
 * @param from the sender's name or number; if it is empty, the centre uses its own
 */
public record SmppUrl(
        boolean tls, String host, int port, String systemId, String password, String systemType, String from) {
    public static final String PROPERTY = "kapcsolat.sms-url";
    private static final String FORM = "smpp://SYSTEM-ID:PASSWORD@HOST:PORT?from=SENDER";
    private static final int PLAIN_PORT = 2775;
    private static final int TLS_PORT = 3550;

    /** The exception's message says what is wrong without quoting the URL, which holds a password. */
    public static SmppUrl parse(String text) {
        URI url;
        try {
            url = new URI(text.strip());
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException("its form is " + FORM + ", with special signs percent-encoded.", null);
        }
        require(
                String.valueOf(url.getScheme()).matches("smpps?")
                        && url.getHost() != null
                        && url.getRawUserInfo() != null
                        && url.getPort() <= 65_535,
                "its form is " + FORM + ", or smpps:// for TLS, with special signs percent-encoded.");
        String[] account = (url.getRawUserInfo() + ":").split(":", 2);
        Map<String, String> options = new HashMap<>();
        UriComponentsBuilder.newInstance()
                .query(url.getRawQuery())
                .build()
                .getQueryParams()
                .toSingleValueMap()
                .forEach((name, value) -> options.put(name, UriUtils.decode(requireNonNullElse(value, ""), UTF_8)));
        require(
                Set.of("from", "system-type").containsAll(options.keySet()),
                "its only options are from and system-type.");
        boolean tls = url.getScheme().equals("smpps");
        SmppUrl parsed = new SmppUrl(
                tls,
                url.getHost(),
                url.getPort() >= 0 ? url.getPort() : tls ? TLS_PORT : PLAIN_PORT,
                UriUtils.decode(account[0], UTF_8),
                UriUtils.decode(account[1].replaceFirst(":$", ""), UTF_8),
                options.getOrDefault("system-type", ""),
                options.getOrDefault("from", ""));
        require(
                parsed.systemId.matches("[ -~]{1,15}")
                        && parsed.password.matches("[ -~]{0,8}")
                        && parsed.systemType.matches("[ -~]{0,12}"),
                "SMPP allows 15 ASCII characters in a system ID, 8 in a password and 12 in a system type.");
        require(
                parsed.from.matches("\\+?\\d{1,15}|[A-Za-z0-9 .-]{0,11}"),
                "from must be a number, or a name of up to 11 letters without accents.");
        return parsed;
    }

    /** Leaves out the password, so that it is safe in a log. */
    @Override
    public String toString() {
        return host + ":" + port;
    }

    private static void require(boolean sound, String objection) {
        if (!sound) {
            throw new IllegalArgumentException(objection);
        }
    }
}
