package hu.kapcsolat.identity.signin;

import static hu.kapcsolat.support.Threads.atOnce;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Jar;
import hu.kapcsolat.support.PortalClient;
import java.io.File;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.util.StringUtils;

/** Two portal processes on one database. Each secret that is looked at leaves an audit event, so those are counted. */
@Tag("extended")
class TwoNodesIT {
    private static final String ID = "100000001";
    private static final String CARD = "9000000000000001";

    private final Jar jar =
            new Jar().with("KAPCSOLAT_WRONG_TRIES_PER_ADDRESS", "1000").with("KAPCSOLAT_TRUSTED_PROXIES", "none");
    private List<String> nodes;
    private String key;

    @Test
    void parallelGuessesAndRestartsGainNothingAndSignNobodyOut() throws Exception {
        PortalClient anna;
        PortalClient guesser;
        try (Jar.Running first = jar.start("serve");
                Jar.Running second = jar.start("serve")) {
            nodes = List.of(first.address(), second.address());
            jar.ok(
                    "import",
                    new Feeds()
                            .person(ID)
                            .sim("m", ID)
                            .add("levels", ID + ",m,gold,2026-01-01," + CARD)
                            .write());
            jar.ok("partner", "set", "shop", "--name", "Minta Bolt", "--limit", "100");
            key = jar.ok("partner", "issue", "shop").out().strip();
            anna = firstSignIn();
            assertEarlyRefusalsHaveAPage(anna);
            guesser = new PortalClient();
            guesser.post(nodes.get(0) + "/reset", "customerId=" + ID);

            List<Callable<HttpResponse<String>>> guesses = new ArrayList<>();
            for (int i = 0; i < 50; i++) {
                String node = nodes.get(i % 2);
                guesses.add(() -> guessCode(guesser, node));
                guesses.add(() -> guessPin(guesser, node, "111"));
                guesses.add(() -> guesser.post(node + "/login", "customerId=" + ID + "&password=11112"));
            }
            assertThat(atOnce(guesses)).extracting(HttpResponse::statusCode).containsOnly(422, 403);
        }

        try (Jar.Running restarted = jar.start("serve")) {
            String node = restarted.address();
            assertThat(guesser.post(node + "/login", "customerId=" + ID + "&password=52840")
                            .body())
                    .contains("Too many wrong tries");
            assertThat(guessPin(guesser, node, "740").body()).contains("pin_locked");
            assertThat(guessCode(guesser, node).body()).contains("has had its five tries");
            assertThat(anna.get(node + "/").statusCode()).isEqualTo(200);

            String trail = jar.ok("export", "audit").out();
            assertThat(Stream.of("wrong_password", "wrong_pin", "wrong_code")
                            .map(action -> StringUtils.countOccurrencesOf(trail, action)))
                    .containsOnly(5);
            assertThat(trail).contains(",command,,partner issue shop").doesNotContain("192.0.2.1");
        }
    }

    /** Only a real server draws its error page after filters that did not all run. */
    private void assertEarlyRefusalsHaveAPage(PortalClient signedIn) throws Exception {
        List<HttpResponse<String>> refusals = List.of(
                signedIn.post(nodes.get(0) + "/account/address", "address=" + "x".repeat(8001)),
                signedIn.get(nodes.get(0) + "/points;x"));

        assertThat(refusals).extracting(HttpResponse::statusCode).containsExactly(413, 400);
        assertThat(refusals.get(0).body()).contains("That was too much to send");
        assertThat(refusals)
                .extracting(HttpResponse::body)
                .allMatch(page -> page.contains("<h1") && page.contains("</html>"));
    }

    private PortalClient firstSignIn() throws Exception {
        PortalClient anna = new PortalClient();
        anna.post(nodes.get(0) + "/reset", "customerId=" + ID);
        File outbox = jar.data().resolve("outbox").toFile();
        await().until(() -> outbox.exists() && outbox.list((folder, name) -> name.endsWith(".eml")).length == 1);
        String code = Pattern.compile("is (\\w{4}-\\w{4})")
                .matcher(Jar.read(outbox.listFiles()[0].toPath()))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        anna.post(nodes.get(1) + "/reset/code", "code=" + code + "&newPassword=52840&repeated=52840");
        assertThat(anna.post(nodes.get(0) + "/cards/1/pin/reset", "password=52840&newPin=740&repeated=740")
                        .statusCode())
                .isEqualTo(302);
        return anna;
    }

    private static HttpResponse<String> guessCode(PortalClient client, String node) throws Exception {
        return client.post(node + "/reset/code", "code=00000000&newPassword=73915&repeated=73915");
    }

    private HttpResponse<String> guessPin(PortalClient client, String node, String pin) throws Exception {
        return client.send(HttpRequest.newBuilder(URI.create(node + "/api/v1/cards/check"))
                .header("Authorization", "Bearer " + key)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(
                        "{\"cardNumber\": \"" + CARD + "\", \"pin\": \"" + pin + "\"}")));
    }
}
