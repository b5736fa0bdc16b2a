package hu.kapcsolat;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.security.test.web.servlet.request.SecurityMockMvcRequestPostProcessors.csrf;

import hu.kapcsolat.audit.Audit;
import hu.kapcsolat.platform.References;
import hu.kapcsolat.staff.Role;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.SoftwareKey;
import hu.kapcsolat.support.Visitor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.http.HttpMethod;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.util.UriComponentsBuilder;

/** Walks every mapped route, so a new one is covered without being listed. Anna tries to reach Bea's data. */
class RoutesTest extends EngineTest {
    private static final Set<String> PUBLIC = Set.of(
            "/login",
            "/login/challenge",
            "/login/passkey",
            "/first-time",
            "/reset",
            "/reset/code",
            "/error",
            "/staff/login",
            "/staff/login/passkey");
    private static final String BEAS_CARD = "9000000000000001";
    private static final List<String> BEAS_SECRETS =
            List.of("Titkos", "secret-sim", "7,654", "7654", "9000 0000", "bea@example.org");

    /** Bea's identifiers, by the name of the path variable or parameter that takes one. */
    private final Map<String, String> beas = new HashMap<>();

    private record Route(HttpMethod method, String pattern) {}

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
                "deed",
                "block",
                "bundle",
                "beas-bundle"));
        String request = References.next('S');
        bea.post(
                "/services/secret-sim/complaint",
                "description",
                "Titkos panasz",
                "confirm",
                "true",
                "reference",
                request);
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
        beas.put("passkey", SoftwareKey.addTo(bea, "Titkos kulcs").id());
        assertThat(bea.get("/").text()).as("the secrets are real").contains("Titkos", "secret-sim");
        mail();
    }

    @Test
    void aRouteIsClosedToStrangersUnlessDeclaredPublic() {
        assertThat(routes())
                .filteredOn(route -> !PUBLIC.contains(route.pattern()))
                .hasSizeGreaterThan(15)
                .allSatisfy(route -> assertThat(
                                stranger().send(request(route).with(csrf())).location())
                        .isEqualTo(isStaffs(route) ? "/staff/login" : "/login"));
    }

    @Test
    void aChangeNeedsItsToken() {
        Visitor anna = signedIn(ANNA);

        assertThat(routes())
                .filteredOn(route -> !route.method().equals(HttpMethod.GET))
                .isNotEmpty()
                .allSatisfy(
                        route -> assertThat(anna.send(request(route)).status()).isEqualTo(403));
    }

    @Test
    void anotherCustomersIdentifierInAPathIsNotFound() {
        Visitor anna = signedIn(ANNA);

        assertThat(routes())
                .filteredOn(route -> route.pattern().contains("{") && !isStaffs(route))
                .isNotEmpty()
                .allSatisfy(route -> assertThat(
                                anna.send(request(route).with(csrf())).status())
                        .isEqualTo(404));
    }

    @Test
    void noRouteShowsOrChangesAnotherCustomersData() {
        Visitor anna = signedIn(ANNA);
        List<String> before = beasRows();

        for (Route route : routes().stream().filter(one -> !isStaffs(one)).toList()) {
            for (var identifier : beas.entrySet()) {
                // A form may echo what was typed into it, so the contract ID itself is no leak there.
                List<String> secrets = BEAS_SECRETS.stream()
                        .filter(secret -> !identifier.getValue().equals(secret))
                        .toList();
                MockHttpServletRequestBuilder request = request(route)
                        .with(csrf())
                        .with(built -> {
                            built.setParameter(identifier.getKey(), identifier.getValue());
                            return built;
                        });
                String page = anna.send(request).text();
                assertThat(page).as("%s with %s", route, identifier).doesNotContain(secrets.toArray(String[]::new));
            }
        }
        assertThat(beasRows()).isEqualTo(before);
    }

    @Test
    void theApiIsClosedToAllButPartnersEvenToSomebodySignedIn() {
        Visitor anna = signedIn(ANNA);

        assertThat(mapped())
                .filteredOn(route ->
                        route.pattern().startsWith("/api/") && !route.pattern().equals("/api/v1/openapi.json"))
                .isNotEmpty()
                .allSatisfy(
                        route -> assertThat(anna.send(request(route)).status()).isEqualTo(401));
    }

    @Test
    void aSubscriberReachesNoStaffPageAndAnAgentNoAdministrators() {
        Visitor anna = signedIn(ANNA);
        Visitor agent = staff(Role.AGENT);
        assertThat(routes())
                .filteredOn(route -> isStaffs(route) && !PUBLIC.contains(route.pattern()))
                .hasSizeGreaterThan(30)
                .allSatisfy(route -> {
                    assertThat(anna.send(request(route).with(csrf())).status()).isEqualTo(403);
                    if (route.pattern().startsWith("/staff/admin")) {
                        assertThat(agent.send(request(route).with(csrf())).status())
                                .isEqualTo(403);
                    }
                });
    }

    @Test
    void staffWhoReadASubscribersPagesCanChangeNothingThere() {
        Visitor agent = staff(Role.AGENT);
        agent.post("/staff/customers/" + BEA + "/view");
        assertThat(agent.get("/requests").text()).contains("Complaint");
        assertThat(routes())
                .filteredOn(route -> !isStaffs(route)
                        && !PUBLIC.contains(route.pattern())
                        && !route.pattern().equals("/stay")
                        && !route.method().equals(HttpMethod.GET))
                .isNotEmpty()
                .allSatisfy(route -> assertThat(
                                agent.send(request(route).with(csrf())).status())
                        .isEqualTo(403));
    }

    @Test
    void everyStaffPageOpensForAnAdministratorAndIsRecorded() {
        Visitor admin = staff(Role.ADMINISTRATOR);
        for (Route route : routes()) {
            if (isStaffs(route)
                    && route.method().equals(HttpMethod.GET)
                    && !route.pattern().matches(".*\\{(job|partner|passkey)}.*")) {
                assertThat(admin.send(request(route)).status()).as("%s", route).isIn(200, 302);
            }
        }
        assertThat(rows(csv -> beans.getBean(Audit.class).writeTo(csv, BEA)))
                .anyMatch(row -> row.contains("looked_up," + BEA + ",/staff/requests/"));
    }

    private static boolean isStaffs(Route route) {
        return route.pattern().startsWith("/staff");
    }

    @Test
    void theDemoDoesNotExistUnderServe() {
        assertThat(routes()).noneMatch(route -> route.pattern().startsWith("/demo"));
        assertThat(stranger().get("/login").text()).doesNotContain("made-up");
    }

    /** Anybody may ask for a code to be mailed to Bea, and be counted for it. */
    private List<String> beasRows() {
        return everyRow().entrySet().stream()
                .filter(table -> !Set.of("audit_event", "try_count", "mailed_code", "queued_mail")
                        .contains(table.getKey()))
                .flatMap(table -> table.getValue().stream()
                        .map(row -> table.getKey()
                                + row.values().stream()
                                        .filter(value -> !(value instanceof byte[]))
                                        .toList()))
                .filter(row -> row.contains(BEA) || row.contains("secret-sim") || row.contains("Titkos"))
                .sorted()
                .toList();
    }

    private List<Route> routes() {
        return mapped().stream()
                .filter(route -> !route.pattern().startsWith("/api/"))
                .toList();
    }

    private List<Route> mapped() {
        return beans
                .getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
                .getHandlerMethods()
                .keySet()
                .stream()
                .flatMap(mapping -> mapping.getPatternValues().stream()
                        .flatMap(pattern -> mapping.getMethodsCondition().getMethods().stream()
                                .map(method -> new Route(method.asHttpMethod(), pattern))))
                .sorted(comparing(Route::toString))
                .toList();
    }

    /** Expanding fails for a path variable that {@link #beas} lacks, so a new kind of identifier cannot go untested. */
    private MockHttpServletRequestBuilder request(Route route) {
        return MockMvcRequestBuilders.request(
                        route.method(),
                        UriComponentsBuilder.fromPath(
                                        route.pattern().replace("requests/{reference}", "requests/{request}"))
                                .build(beas))
                .param("action", "CANCEL")
                .param("reference", References.next('X'))
                .param("password", "11112")
                .param("current", "001")
                .param("newPin", "740")
                .param("repeated", "740");
    }
}
