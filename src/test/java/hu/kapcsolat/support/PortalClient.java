package hu.kapcsolat.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.jsoup.Jsoup;

/** Plain HTTP to a running portal. Cookies go by host and not by port, so one client can use several nodes. */
public final class PortalClient {
    private final HttpClient http = HttpClient.newBuilder()
            .cookieHandler(new CookieManager())
            .version(HttpClient.Version.HTTP_1_1)
            .build();

    public HttpResponse<String> get(String address) throws IOException, InterruptedException {
        return send(page(address));
    }

    public HttpResponse<String> post(String address, String fields) throws IOException, InterruptedException {
        return send(form(address).POST(HttpRequest.BodyPublishers.ofString(withToken(fields, address))));
    }

    /** Holds the fields back until the portal has taken the request and the action has run. */
    public HttpResponse<String> postAround(Runnable action, String address, String fields)
            throws IOException, InterruptedException {
        byte[] body = withToken(fields, address).getBytes(UTF_8);
        HttpRequest.BodyPublisher heldBack = HttpRequest.BodyPublishers.ofInputStream(() -> {
            action.run();
            return new ByteArrayInputStream(body);
        });
        return send(form(address)
                .expectContinue(true)
                .POST(HttpRequest.BodyPublishers.fromPublisher(heldBack, body.length)));
    }

    public HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return http.send(
                request.header("Accept-Language", "en")
                        .timeout(Duration.ofMinutes(1))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    /** The sign-in page has a form, whoever is signed in. */
    private String withToken(String fields, String address) throws IOException, InterruptedException {
        return fields + "&_csrf="
                + Jsoup.parse(get(URI.create(address).resolve("/login").toString())
                                .body())
                        .select("[name=_csrf]")
                        .val();
    }

    private static HttpRequest.Builder page(String address) {
        return HttpRequest.newBuilder(URI.create(address)).header("Accept", "text/html, */*;q=0.8");
    }

    private static HttpRequest.Builder form(String address) {
        return page(address)
                .header("Content-Type", "application/x-www-form-urlencoded")
                // The portal takes the test for a proxy, as it is on loopback.
                .header("X-Forwarded-For", "192.0.2.1");
    }
}
