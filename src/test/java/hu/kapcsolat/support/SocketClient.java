package hu.kapcsolat.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * One visitor's cookies over the JDK's pooled connections. It is far lighter than {@link PortalClient}, so there can be a
 * thousand, and a load test spends its processor time in the portal.
 */
public final class SocketClient {
    private static final int PATIENCE_MILLIS = 30_000;
    private static final Pattern TOKEN = Pattern.compile("name=\"_csrf\" value=\"([^\"]+)\"");

    private final Map<String, String> cookies = new ConcurrentHashMap<>();

    public record Answer(int status, String body) {

        public Answer expect(int expected) {
            assertThat(status).as(body).isEqualTo(expected);
            return this;
        }
    }

    public Answer get(String address) throws IOException {
        return read(open(address));
    }

    /** Opens the page and posts its form. */
    public Answer submit(String address, String fields) throws IOException {
        String token = TOKEN.matcher(get(address).body())
                .results()
                .findFirst()
                .orElseThrow(() -> new IOException("No form at " + address))
                .group(1);
        return post(address, Map.of(), fields + "&_csrf=" + token);
    }

    public Answer post(String address, Map<String, String> headers, String body) throws IOException {
        HttpURLConnection connection = open(address);
        headers.forEach(connection::setRequestProperty);
        connection.setDoOutput(true);
        try (OutputStream out = connection.getOutputStream()) {
            out.write(body.getBytes(UTF_8));
        }
        return read(connection);
    }

    /** Chooses a password by the first-time pages, and so signs in. The code is read where it waits to be mailed. */
    public static SocketClient enrolled(String portal, JdbcClient database, String customerId) throws IOException {
        SocketClient phone = new SocketClient();
        phone.submit(portal + "/reset", "customerId=" + customerId).expect(302);
        String code = Codes.queued(database, customerId);
        String password = passwordOf(customerId);
        phone.submit(portal + "/reset/code", "code=" + code + "&newPassword=" + password + "&repeated=" + password)
                .expect(302);
        return phone;
    }

    /** Returns the same phone, known to the portal, but signed out. */
    public SocketClient reopened() {
        SocketClient again = new SocketClient();
        again.cookies.put("kapcsolat-device", cookies.get("kapcsolat-device"));
        return again;
    }

    /** Any that is not the ID's default. */
    public static String passwordOf(String customerId) {
        return customerId.endsWith(Visitor.PASSWORD) ? "73915" : Visitor.PASSWORD;
    }

    private HttpURLConnection open(String address) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(address).toURL().openConnection(java.net.Proxy.NO_PROXY);
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout(PATIENCE_MILLIS);
        connection.setReadTimeout(PATIENCE_MILLIS);
        connection.setRequestProperty("Accept", "text/html, */*");
        connection.setRequestProperty("Cookie", String.join("; ", cookies.values()));
        return connection;
    }

    private Answer read(HttpURLConnection connection) throws IOException {
        int status = connection.getResponseCode();
        if (connection.getHeaderField("Set-Cookie") != null) {
            connection.getHeaderFields().get("Set-Cookie").stream()
                    .sorted(comparing(header -> !header.contains("=;")))
                    .map(header -> header.split(";", 2)[0])
                    .forEach(pair -> cookies.put(pair.split("=", 2)[0], pair));
        }
        try (InputStream body = status < 400 ? connection.getInputStream() : connection.getErrorStream()) {
            return new Answer(status, body == null ? "" : new String(body.readAllBytes(), UTF_8));
        }
    }
}
