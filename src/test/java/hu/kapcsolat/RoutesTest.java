package hu.kapcsolat;

import static hu.kapcsolat.support.Visitor.csrf;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.Visitor;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.micrometer.metrics.autoconfigure.MetricsProperties;
import org.springframework.http.HttpMethod;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;

/** Anna tries to reach Bea's data. */
class RoutesTest extends RouteWalk {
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
                .filteredOn(route -> !route.method().equals(HttpMethod.GET)
                        && !route.pattern().equals("/unsubscribe/{token}"))
                .isNotEmpty()
                .allSatisfy(
                        route -> assertThat(anna.send(request(route)).status()).isEqualTo(403));
    }

    @Test
    void anotherCustomersIdentifierInAPathIsNotFound() {
        Visitor anna = signedIn(ANNA);

        assertThat(routes())
                .filteredOn(route -> route.pattern().contains("{")
                        && !isStaffs(route)
                        && !route.pattern().startsWith("/legal/"))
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
    void theDemoDoesNotExistUnderServe() {
        assertThat(routes()).noneMatch(route -> route.pattern().startsWith("/demo"));
        assertThat(stranger().get("/login").text()).doesNotContain("made-up");
    }

    @Test
    void theMetricsHaveRoomForEveryRoute(@Autowired MetricsProperties metrics) {
        assertThat(mapped()).hasSizeLessThan(metrics.getWeb().getServer().getMaxUriTags());
    }

    /** Anybody may ask for a code to be mailed to Bea, and be counted for it. */
    private List<String> beasRows() {
        return everyRow().entrySet().stream()
                .filter(table -> !Set.of("audit_event", "try_count", "mailed_code", "wrong_password", "queued_message")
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
}
