package hu.kapcsolat.operations.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Jar;
import hu.kapcsolat.support.SharedDemo;
import hu.kapcsolat.support.SocketClient;
import hu.kapcsolat.support.Visitor;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The safeguards that only the real server and the real commands can show. */
@Order(3)
class SafeguardsIT {

    private static final String ANNA = "100200301";

    @Test
    void everyResponseCarriesThePoliciesAndCookiesAreBoundToTheHostOverTls() throws Exception {
        int port = URI.create(SharedDemo.address()).getPort();

        assertThat(Stream.of(
                        "/login",
                        "/points",
                        "/assets/missing.css",
                        "/assets/icon.svg",
                        "/api/v1/openapi.json",
                        "/api/v1/none",
                        "/actuator/health",
                        "/%zz",
                        "/a{b",
                        "/a;b"))
                .allSatisfy(path -> assertThat(exchange(port, "GET " + path, "", ""))
                        .as(path)
                        .contains(
                                "Content-Security-Policy: default-src 'self'",
                                "Referrer-Policy: same-origin",
                                "X-Content-Type-Options: nosniff"));

        String tls = "X-Forwarded-Proto: https\r\n";
        String page = exchange(port, "GET /login?lang=en", tls, "");
        List<String> cookies = page.lines()
                .filter(line -> line.startsWith("Set-Cookie: "))
                .map(line -> line.substring("Set-Cookie: ".length()))
                .toList();
        assertThat(cookies)
                .hasSizeGreaterThan(1)
                .allSatisfy(cookie -> assertThat(cookie)
                        .startsWith("__Host-")
                        .contains("; Secure", "; Path=/")
                        .doesNotContain("Domain"));
        String sent = tls + "Cookie: "
                + String.join(
                        "; ",
                        cookies.stream()
                                .map(cookie -> cookie.replaceFirst(";.*", ""))
                                .toList()) + "\r\n";
        String form = "customerId=1&password=1&_csrf="
                + Jsoup.parse(page).select("[name=_csrf]").val();
        assertThat(exchange(port, "POST /login", sent, form)).startsWith("HTTP/1.1 422");
        assertThat(exchange(port, "POST /login", sent.replace("__Host-", ""), form))
                .startsWith("HTTP/1.1 403");
    }

    @Test
    void thePepperIsChangedUnderARunningPortalAndEverySecretStillWorks() throws Exception {
        String address = SharedDemo.address();
        Jar commands = SharedDemo.commands();
        String old = Jar.read(commands.data().resolve("pepper"));
        String staffPassword = commands.ok("staff", "set", "kata", "--name", "Made-up Kata", "--role", "agent")
                .out()
                .strip();
        SocketClient anna = new SocketClient();
        anna.submit(address + "/login", "customerId=" + ANNA + "&password=" + Visitor.PASSWORD)
                .expect(302);
        String receipt = pay(address, "before").body();

        commands.ok("pepper", "change");
        assertThat(commands.ok("pepper", "change").err()).contains("The pepper is changed");

        assertThat(JdbcClient.create(commands.dataSource())
                        .sql(
                                "SELECT hash FROM password UNION ALL SELECT hash FROM staff UNION ALL SELECT pin_hash FROM card WHERE pin_hash IS NOT NULL")
                        .query(String.class)
                        .list())
                .isNotEmpty()
                .allMatch(hash -> hash.startsWith("$sealed$2$"));
        new SocketClient()
                .submit(address + "/login", "customerId=" + ANNA + "&password=" + Visitor.PASSWORD)
                .expect(302);
        new SocketClient()
                .submit(address + "/login", "customerId=" + ANNA + "&password=11112")
                .expect(422);
        new SocketClient()
                .submit(address + "/staff/login", "login=kata&password=" + staffPassword)
                .expect(302);
        assertThat(pay(address, "before").body()).isEqualTo(receipt);
        assertThat(pay(address, "after").body()).contains("reference").isNotEqualTo(receipt);

        anna.get(address + "/").expect(200);
        commands.ok("sign-out", "--customer", ANNA);
        anna.get(address + "/").expect(302);
        assertThat(commands.with("KAPCSOLAT_PEPPER", old)
                        .run("pepper", "change")
                        .err())
                .contains("is not the one");
    }

    @Test
    void eraseHasADryRunAndRefusesWithStatusOne() {
        Jar jar = new Jar();
        jar.ok(
                "import",
                new Feeds()
                        .person("100000001", "100000002")
                        .sim("m", "100000001")
                        .add("contracts", "old,100000002,mobile,2020-01-01,2025-06-30")
                        .write());

        Jar.Result refused = jar.run("erase", "--customer", "100000001");

        assertThat(refused.status()).isOne();
        assertThat(refused.err()).contains("contract m has not ended");
        assertThat(jar.ok("erase", "--due", "--dry-run").err()).contains("Would erase 100000002");
        assertThat(jar.with("KAPCSOLAT_RETENTION_MONTHS", "24")
                        .ok("erase", "--due")
                        .err())
                .contains("0 customers erased");
        assertThat(jar.ok("erase", "--customer", "100000002").err()).contains("Erased 100000002");
    }

    /** Making the list hashes every library, so only a run of all the tests has it in the jar. */
    @Test
    @Tag("extended")
    void theJarListsItsLibraries() throws IOException {
        try (ZipFile jar = new ZipFile("target/kapcsolat.jar")) {
            JsonNode bill = JsonMapper.shared()
                    .readTree(jar.getInputStream(jar.getEntry("META-INF/sbom/application.cdx.json")));

            assertThat(bill.get("components").findValuesAsString("name"))
                    .contains("jsmpp", "mariadb-java-client")
                    .doesNotContain("selenium-java");
        }
    }

    private static SocketClient.Answer pay(String portal, String key) throws IOException {
        return new SocketClient()
                .post(
                        portal + "/api/v1/redemptions",
                        Map.of(
                                "Authorization",
                                "Bearer demo-key.for-made-up-customers",
                                "Content-Type",
                                "application/json",
                                "Idempotency-Key",
                                key),
                        "{\"cardNumber\": \"9000000000000001\", \"pin\": \"740\", \"points\": 1}");
    }

    /** An HTTP client would refuse to send a malformed path. */
    private static String exchange(int port, String request, String headers, String form) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream()
                    .write((request
                                    + " HTTP/1.0\r\nHost: localhost\r\nAccept: text/html, */*\r\nContent-Type: application/x-www-form-urlencoded\r\nContent-Length: "
                                    + form.length() + "\r\n" + headers + "\r\n" + form)
                            .getBytes(US_ASCII));
            return new String(socket.getInputStream().readAllBytes(), US_ASCII);
        }
    }
}
