package hu.kapcsolat.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import hu.kapcsolat.customer.delivery.Outbox;
import hu.kapcsolat.loyalty.card.CardNumber;
import hu.kapcsolat.platform.settings.Settings;
import hu.kapcsolat.support.Codes;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Jar;
import hu.kapcsolat.support.PortalClient;
import hu.kapcsolat.support.SourceFiles;
import hu.kapcsolat.support.TestFolders;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import no.nav.security.mock.oauth2.token.DefaultOAuth2TokenCallback;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A second, made-up operator, set up from a folder and settings alone, as docs/going-live.md does it. */
@Tag("extended")
@Order(0)
class OwnOperatorIT {
    private static final int CUSTOMERS = 1000;
    private static final int FIRST_ID = 500_000_000;
    private static final String BY_MAIL = "500000001";
    private static final String BY_SMS = "500000000";
    private static final String DEFAULT_BRAND =
            "(?<!\\p{L})Kapcsolat(?!\\p{L})|Telekom|Domino|Magenta|Paletta|(?i:c4005e)|/app-\\d";

    private final Jar jar = new Jar();
    private final MockOAuth2Server provider = new MockOAuth2Server();
    private final List<String> cards = LongStream.iterate(9_000_000_000_000_000L, number -> number + 1)
            .mapToObj(Long::toString)
            .filter(CardNumber::isValid)
            .limit(CUSTOMERS)
            .toList();

    @Test
    void itGoesLiveUnderItsOwnNameWithItsOwnSubscribersAndStaff() throws Exception {
        provider.start(InetAddress.getLoopbackAddress(), 0);
        jar.with("KAPCSOLAT_BRAND", brand().toString())
                .with("KAPCSOLAT_OPERATOR_NAME", "Erdőnet")
                .with("KAPCSOLAT_OFF", "bundles")
                .with("KAPCSOLAT_OPERATOR_EMAIL", "help@example.org")
                .with("KAPCSOLAT_OIDC_ISSUER", provider.issuerUrl("staff").toString())
                .with("KAPCSOLAT_OIDC_CLIENT_ID", "portal")
                .with("KAPCSOLAT_OIDC_CLIENT_SECRET", "made-up")
                .with("KAPCSOLAT_OIDC_ROLES_CLAIM", "realm_access.roles");
        migrate();
        String localPassword =
                jar.ok("staff", "set", "kata", "--name", "Made-up Kata").out().strip();

        try (Jar.Running portal = jar.start("serve")) {
            payAtATill(portal.address());
            try (Browser phone = new Browser(Device.PHONE_IN_HUNGARIAN, portal.address())) {
                signIn(phone, BY_SMS);
                crawl(phone, "/");
                signInAsStaff(phone, List.of("administrator"));
                assertThat(phone.has("#provider-failed"))
                        .as("another program's role")
                        .isTrue();
                signInAsStaff(phone, List.of("kapcsolat-marketing", "kapcsolat-finance"));
                assertThat(phone.path()).isEqualTo("/staff/admin");
                assertThat(crawl(phone, "/staff/admin"))
                        .contains("/staff/admin/offers", "/staff/admin/exports")
                        .noneMatch(path -> path.contains("customers"));
            }
            try (Browser desktop = new Browser(Device.DARK_DESKTOP_IN_ENGLISH, portal.address())) {
                signIn(desktop, BY_MAIL);
                declare(desktop);
                assertThat(crawl(desktop, "/"))
                        .contains("/legal/imprint", "/rewards", "/bills")
                        .noneMatch(path -> path.contains("bundles"));
                signInAsStaff(desktop, List.of("kapcsolat-administrator"));
                crawl(desktop, "/staff", "/staff/customers/" + BY_MAIL);
            }
            assertThatNothingElseHasTheDefaultBrand(portal.address());

            provider.shutdown();
            assertThat(new PortalClient()
                            .post(portal.address() + "/staff/login", "login=kata&password=" + localPassword)
                            .headers()
                            .firstValue("Location"))
                    .hasValue("/staff");
            assertThat(portal.err()).doesNotContain("ERROR");
        }
        try (Jar.Running portal = jar.start("serve")) {
            assertThat(new PortalClient()
                            .get(portal.address() + "/staff/login/provider/oidc")
                            .headers()
                            .firstValue("Location"))
                    .as("while the provider is down")
                    .hasValue("/staff/login?provider=failed");
        }
    }

    private Path brand() throws IOException {
        Path folder = TestFolders.fresh("brand");
        jar.ok("brand", folder);
        Files.writeString(
                folder.resolve("brand.properties"),
                "accent=#2ecc71\nword.Kapcsolat=Erdőpont\nword.Telekom=Erdőnet\nword.Domino=Feltöltős\n");
        Files.writeString(
                folder.resolve("texts_en.properties"),
                "signin.lead=Welcome to the woods.\n",
                StandardOpenOption.APPEND);
        Files.writeString(
                folder.resolve("logo.svg"),
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 32 32'><path d='M16 2 30 30H2z' fill='#2ecc71'/></svg>");
        for (String name : List.of(
                "terms_en",
                "terms_hu",
                "privacy_en",
                "privacy_hu",
                "accessibility_en",
                "accessibility_hu",
                "imprint_en",
                "imprint_hu")) {
            Path page = folder.resolve(name + ".md");
            Files.writeString(
                    page, Files.readString(page).replace("TODO", "Made up").replace("Kapcsolat", "Erdőnet"));
        }
        return folder;
    }

    private void migrate() throws IOException {
        Feeds feeds = new Feeds();
        StringBuilder secrets = new StringBuilder("customer_id,password,card_number,pin\n");
        for (int number = 0; number < CUSTOMERS; number++) {
            int id = FIRST_ID + number;
            feeds.add(
                            "customers",
                            id + ",individual,Minta Anna,1970-01-01," + (number == 0 ? "" : "c" + id + "@example.org"))
                    .add("contracts", "m" + id + "," + id + ",mobile,2020-01-01,,,,+3630" + (5_550_000 + number))
                    .add("plans", "m" + id + ",2020-01-01,Mobil S 2017,3000")
                    .add("levels", id + ",m" + id + ",gold,2026-01-01," + cards.get(number))
                    .add("points", id + ",m" + id + ",2026-12-01," + (1000 + number))
                    .charges("m" + id, "2026-06", "2026-11", 6000);
            secrets.append(id + ",73915," + cards.get(number) + "," + pinOf(number) + "\n");
        }
        Path folder = feeds.write();
        Files.writeString(folder.resolve("secrets.csv"), secrets);

        assertThat(jar.atTopSpeed().ok("import", folder).err())
                .contains("Passwords carried over: 1,000. PINs: 1,000.")
                .doesNotContain("73915");
        assertThat(jar.ok("close", "--cut-over", "2026-11").err()).contains("Those that differ: 0.");
        assertThat(jar.ok("export", "cut-over").out().lines().skip(1))
                .containsExactlyElementsOf(IntStream.range(0, CUSTOMERS)
                        .mapToObj(number -> "%d,m%1$d,%d,%2$d,0,0,0".formatted(FIRST_ID + number, 1000 + number))
                        .toList());
    }

    /** A default PIN would not be carried over. */
    private String pinOf(int number) {
        return new CardNumber(cards.get(number)).defaultPin().equals("482") ? "483" : "482";
    }

    private void payAtATill(String portal) throws Exception {
        jar.ok("partner", "set", "shop", "--name", "Minta Bolt", "--limit", 500);
        HttpResponse<String> receipt = new PortalClient()
                .send(HttpRequest.newBuilder(URI.create(portal + "/api/v1/redemptions"))
                        .headers(
                                "Authorization",
                                "Bearer "
                                        + jar.ok("partner", "issue", "shop")
                                                .out()
                                                .strip(),
                                "Idempotency-Key",
                                "1",
                                "Content-Type",
                                "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(
                                "{\"cardNumber\":\"%s\",\"pin\":\"%s\",\"points\":100}"
                                        .formatted(cards.get(1), pinOf(1)))));

        assertThat(receipt.body()).contains("\"balance\":901");
    }

    private void signIn(Browser browser, String customerId) {
        new Site(browser).signIn().with(customerId, "73915");
        Outbox outbox =
                new Outbox(new Settings(jar.data(), null, null, null, null, null, List.of()), Clock.systemUTC());
        String code = await().ignoreExceptions()
                .until(
                        () -> outbox.latest(10).stream()
                                .filter(letter -> letter.recipient().contains("@") == customerId.equals(BY_MAIL)
                                        && letter.body().matches("(?s).*(code|kód).*"))
                                .map(letter -> Codes.in(letter.body()))
                                .findFirst()
                                .orElseThrow(),
                        any -> true);
        browser.type("code", code);
        browser.follow("main form button");
        assertThat(new OverviewPage(browser).balance()).isPositive();
    }

    private static void declare(Browser browser) {
        browser.open("/unify");
        browser.follow("form[action='/unify/alone'] button");
        browser.type("address", "Minta utca 1.");
        browser.click("#declared");
        browser.follow("form[action='/unify/review'] button");
        assertThat(browser.text("main")).contains("Erdőpont programme");
        browser.follow("#terms");
        assertThat(browser.text("main")).contains("as it stood when a declaration was made");
    }

    private void signInAsStaff(Browser browser, List<String> roles) {
        provider.enqueueCallback(new DefaultOAuth2TokenCallback(
                "staff",
                "someone",
                "JWT",
                null,
                Map.of("preferred_username", "kata", "name", "Made-up Kata", "realm_access", Map.of("roles", roles)),
                3600));
        browser.driver().manage().deleteAllCookies();
        browser.open("/staff/login");
        browser.follow("#provider");
    }

    /** Opens one page of each kind that links lead to. The browser runs axe on each. */
    private static Set<String> crawl(Browser browser, String... starts) {
        Set<String> seen = new HashSet<>(List.of(starts));
        Deque<String> left = new ArrayDeque<>(seen);
        browser.expectBanners();
        while (!left.isEmpty()) {
            browser.open(left.remove());
            String source = browser.driver().getPageSource();
            assertThat(source).as(browser.path()).doesNotContainPattern(DEFAULT_BRAND);
            for (String link : Jsoup.parse(source).select("a[href^=/]").eachAttr("href")) {
                String path = link.replaceFirst("[?#].*", "");
                if (!path.contains(".") && seen.add(path.replaceAll("[A-Z]-\\w{5}-\\w{5}|\\d+", "*"))) {
                    left.add(link);
                }
            }
        }
        return seen;
    }

    private void assertThatNothingElseHasTheDefaultBrand(String portal) throws Exception {
        PortalClient client = new PortalClient();
        Document signIn = Jsoup.parse(client.get(portal + "/login").body());
        assertThat(signIn.text()).contains("Welcome to the woods.");
        for (String file : signIn.select("link").eachAttr("href")) {
            assertThat(client.get(portal + file).body()).as(file).doesNotContainPattern(DEFAULT_BRAND);
        }
        List<Path> messages = SourceFiles.under(jar.data().resolve("outbox")).stream()
                .filter(file -> !file.getFileName().toString().startsWith("."))
                .toList();
        assertThat(messages)
                .anyMatch(file -> file.toString().endsWith(".sms"))
                .anyMatch(file -> file.toString().endsWith(".eml"));
        for (Path file : messages) {
            assertThat(file.toString().endsWith(".sms") ? Jar.read(file) : wordsOf(file))
                    .as("%s", file)
                    .contains("Erd")
                    .doesNotContainPattern(DEFAULT_BRAND);
        }
    }

    private static String wordsOf(Path file) throws Exception {
        MimeMessage mail = new MimeMessage(null, new ByteArrayInputStream(Files.readAllBytes(file)));
        Multipart forms = (Multipart) mail.getContent();
        return mail.getSubject()
                + Arrays.toString(mail.getFrom())
                + forms.getBodyPart(0).getContent()
                + forms.getBodyPart(1).getContent();
    }
}
