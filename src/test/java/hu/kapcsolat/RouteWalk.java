package hu.kapcsolat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.notice.NoticeService;
import hu.kapcsolat.identity.staff.StaffAccountService;
import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.loyalty.campaign.Audience;
import hu.kapcsolat.loyalty.campaign.Campaign;
import hu.kapcsolat.loyalty.campaign.Occasion;
import hu.kapcsolat.loyalty.marketing.CampaignService;
import hu.kapcsolat.platform.i18n.BilingualText;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.MonthRange;
import hu.kapcsolat.servicedesk.announcement.Announcement;
import hu.kapcsolat.servicedesk.announcement.AnnouncementService;
import hu.kapcsolat.servicedesk.announcement.AnnouncementType;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.SoftwareKey;
import hu.kapcsolat.support.SpendingTest;
import hu.kapcsolat.support.Visitor;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.http.HttpMethod;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.util.UriComponentsBuilder;

/** Every mapped route, so that a new one is covered without being listed, with Bea's identifiers to try on it. */
abstract class RouteWalk extends SpendingTest {
    static final Set<String> PUBLIC = Set.of(
            "/login",
            "/login/challenge",
            "/login/passkey",
            "/login/code",
            "/unsubscribe/{token}",
            "/first-time",
            "/reset",
            "/reset/code",
            "/error",
            "/how-it-works",
            "/legal/{legal:terms|privacy|accessibility|imprint}",
            "/manifest.webmanifest",
            "/staff/login",
            "/staff/login/passkey");
    static final String BEAS_CARD = "9000000000000001";
    static final List<String> BEAS_SECRETS =
            List.of("Titkos", "secret-sim", "7,654", "7654", "9000 0000", "bea@example.org");

    /** Bea's identifiers, by the name of the path variable or parameter that takes one. */
    final Map<String, String> beas = new HashMap<>();

    record Route(HttpMethod method, String pattern) {}

    @BeforeEach
    void beaHasSomethingOfEverything() {
        load(new Feeds()
                .person(ANNA)
                .goldSim("m", ANNA, 100)
                .add("customers", BEA + ",individual,Titkos Bea,1980-01-01,bea@example.org")
                .sim("secret-sim", BEA)
                .add("levels", BEA + ",secret-sim,gold,2026-01-01," + BEAS_CARD)
                .add("points", BEA + ",secret-sim,2026-01-01,7654")
                .add("bundles", "beas-bundle," + BEA + ",family,2016-01-01,secret-sim")
                .add("calls", "2026-11,secret-sim,2026-11-03 10:00:00,+36 90 000 765,60,7654,Titkos")
                .add("prices", "mobile,Mobil S 2017,2026-01-01,3290")
                .add("offers", "mug,Bögre,Mug,100,2026-01-01,,,,,,,,,code")
                .charges("secret-sim", "2026-11", "2026-11", 7654));
        close("2026-11");
        Visitor bea = signedIn(BEA);
        bea.post("/unify/alone");
        String reference = bea.get("/unify/review").value("reference");
        bea.post("/unify/review", "reference", reference, "address", "Titkos utca 1.", "declared", "true");
        beas.putAll(Map.of(
                "cardId",
                Long.toString(cardOf(BEA)),
                "entry",
                BEA + "-1",
                "reference",
                reference,
                "account",
                BEA + "-secret-sim",
                "unit",
                BEA + "-secret-sim",
                "customerId",
                BEA,
                "contract",
                "secret-sim",
                "action",
                "block",
                "bundle",
                "beas-bundle"));
        String request = bea.post("/services/secret-sim/complaint", "description", "Titkos panasz", "confirm", "true")
                .reference();
        beas.putAll(Map.of(
                "request",
                request,
                "kind",
                "fault",
                "step",
                "reject",
                "sanction",
                "block",
                "job",
                request,
                "partner",
                "shop",
                "keyId",
                "k"));
        beans.getBean(NoticeService.class)
                .notify(
                        List.of(beans.getBean(CustomerRepository.class).get(new CustomerId(BEA))),
                        request,
                        Phrase.text("Titkos"),
                        Phrase.text("Titkos"),
                        "/");
        beas.put("device", jdbc.sql("SELECT id FROM device").query(String.class).single());
        bea.attach("/requests/" + request, "Titkos.pdf", "%PDF-1.7 Titkos".getBytes(UTF_8));
        beas.put(
                "attachment",
                jdbc.sql("SELECT id FROM attachment").query(String.class).single());
        // It is for a service that Anna does not have.
        beans.getBean(AnnouncementService.class)
                .publish(new Announcement(
                        request,
                        AnnouncementType.NEWS,
                        ServiceType.TV,
                        new BilingualText("Titkos", "Titkos"),
                        new BilingualText("Titkos", "Titkos"),
                        LocalDate.of(2026, 12, 10),
                        LocalDate.of(2026, 12, 20),
                        false));
        beas.putAll(Map.of("announcement", request, "topic", "news", "month", "2026-11", "login", "kata"));
        int campaign = beans.getBean(CampaignService.class)
                .launch(new Campaign(
                        0,
                        new BilingualText("C", "C"),
                        new MonthRange(YearMonth.of(2026, 12), YearMonth.of(2027, 1)),
                        100,
                        0,
                        new Audience(Occasion.EVERY_MONTH, null, null, List.of(), List.of(), false)));
        beas.putAll(Map.of(
                "legal", "terms", "export", "penalties", "campaign", Integer.toString(campaign), "offer", "mug"));
        beas.put("token", BEA + "-guessed");
        beas.put("passkey", SoftwareKey.addTo(bea, "Titkos kulcs").id());
        assertThat(bea.get("/").text()).as("the secrets are real").contains("Titkos", "secret-sim");
        beans.getBean(StaffAccountService.class).set("kata", "Made-up Kata", StaffRole.AGENT);
        mail();
    }

    static boolean isStaffs(Route route) {
        return route.pattern().startsWith("/staff");
    }

    List<Route> routes() {
        return mapped().stream()
                .filter(route -> !route.pattern().startsWith("/api/"))
                .toList();
    }

    List<Route> mapped() {
        return List.copyOf(handlers().keySet());
    }

    SortedMap<Route, HandlerMethod> handlers() {
        SortedMap<Route, HandlerMethod> handlers = new TreeMap<>(comparing(Route::toString));
        beans.getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
                .getHandlerMethods()
                .forEach((mapping, handler) -> mapping.getPatternValues()
                        .forEach(pattern -> mapping.getMethodsCondition()
                                .getMethods()
                                .forEach(method -> handlers.put(new Route(method.asHttpMethod(), pattern), handler))));
        return handlers;
    }

    /** Expanding fails for a path variable that {@link #beas} lacks, so a new kind of identifier cannot go untested. */
    MockHttpServletRequestBuilder request(Route route) {
        return MockMvcRequestBuilders.request(
                        route.method(),
                        UriComponentsBuilder.fromPath(route.pattern()
                                        .replace("requests/{reference}", "requests/{request}")
                                        .replace("receipts/{reference}", "receipts/{request}"))
                                .build(beas))
                .param("action", "CANCEL")
                .param("consented", "true")
                .param("bundle", beas.get("bundle"))
                .param("password", "11112")
                .param("current", "001")
                .param("newPin", "740")
                .param("repeated", "740");
    }
}
