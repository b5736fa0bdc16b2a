package hu.kapcsolat.operations.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.Codes;
import hu.kapcsolat.support.Jar;
import hu.kapcsolat.support.PortalClient;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Somebody who uses a running portal through its routes and form fields. */
record PortalUser(PortalClient client, String portal) {

    static final String STAFF = "staff";
    static final String STAFF_LOGIN = "kata";
    static final String STAFF_PASSWORD = "a made-up staff password";

    private static final Map<String, String> DEMO_PASSWORDS =
            Map.of("100200301", "52840", "100200402", "73915", "100201110", "17582");

    static PortalUser stranger(String portal) {
        return new PortalUser(new PortalClient(), portal);
    }

    /** Signs a customer in at the demo, which asks them for no code. */
    static PortalUser signedIn(String demo, String customerId) throws IOException, InterruptedException {
        PortalUser user = stranger(demo);
        user.submit("/login", "customerId", customerId, "password", DEMO_PASSWORDS.get(customerId));
        return user;
    }

    /** Signs in as a demo customer, or as {@link #STAFF}. A code is read from the queue of the jar's database. */
    static PortalUser signedIn(Jar jar, String portal, String who) throws IOException, InterruptedException {
        PortalUser user = stranger(portal);
        if (who.equals(STAFF)) {
            user.submit("/staff/login", "login", STAFF_LOGIN, "password", STAFF_PASSWORD);
        } else if (user.submit("/login", "customerId", who, "password", DEMO_PASSWORDS.get(who))
                .equals("/login/code")) {
            user.submit("/login/code", "code", Codes.queued(JdbcClient.create(jar.dataSource()), who));
        }
        return user;
    }

    Document open(String path) throws IOException, InterruptedException {
        HttpResponse<String> page = client.get(portal + path);
        assertThat(page.statusCode()).as(path).isEqualTo(200);
        return Jsoup.parse(page.body());
    }

    HttpResponse<String> post(String path, String... fields) throws IOException, InterruptedException {
        return client.post(
                portal + path,
                IntStream.range(0, fields.length / 2)
                        .mapToObj(i -> fields[2 * i] + "=" + URLEncoder.encode(fields[2 * i + 1], UTF_8))
                        .collect(joining("&")));
    }

    /** Posts a form that must be accepted, and returns the path that it leads to. */
    String submit(String path, String... fields) throws IOException, InterruptedException {
        HttpResponse<String> answer = post(path, fields);
        assertThat(answer.statusCode())
                .as("%s: %s", path, Jsoup.parse(answer.body()).select("main").text())
                .isEqualTo(302);
        return answer.headers().firstValue("Location").orElseThrow().replace(portal, "");
    }

    /** Sends a request as the demo's till. */
    HttpResponse<String> till(String path, String idempotencyKey, String json)
            throws IOException, InterruptedException {
        return client.send(HttpRequest.newBuilder(URI.create(portal + "/api/v1" + path))
                .header("Authorization", "Bearer demo-key.for-made-up-customers")
                .header("Content-Type", "application/json")
                .header("Idempotency-Key", idempotencyKey)
                .POST(HttpRequest.BodyPublishers.ofString(json)));
    }
}
