package hu.kapcsolat;

import static hu.kapcsolat.support.Visitor.csrf;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.loyalty.till.PartnerService;
import hu.kapcsolat.portal.backoffice.AuditExport;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Visitor;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.http.HttpMethod;

class StaffRoutesTest extends RouteWalk {
    @Test
    void aSubscriberReachesNoStaffPageAndAnAgentNoAdministrators() {
        Visitor anna = signedIn(ANNA);
        Visitor agent = staff(StaffRole.AGENT);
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
        Visitor agent = staff(StaffRole.AGENT);
        agent.post("/staff/customers/" + BEA + "/view");
        assertThat(agent.get("/requests").text()).contains("Complaint");
        assertThat(routes())
                .filteredOn(route -> !isStaffs(route)
                        && !PUBLIC.contains(route.pattern())
                        && !route.pattern().matches("/stay|/resume")
                        && !route.method().equals(HttpMethod.GET))
                .isNotEmpty()
                .allSatisfy(route -> assertThat(
                                agent.send(request(route).with(csrf())).status())
                        .isEqualTo(403));
    }

    @Test
    void everyStaffPageOpensForAnAdministratorAndIsRecorded() {
        Visitor admin = staff(StaffRole.ADMINISTRATOR);
        for (Route route : routes()) {
            if (isStaffs(route)
                    && route.method().equals(HttpMethod.GET)
                    && !route.pattern().matches(".*\\{(job|partner|passkey)}.*|.*/picture")) {
                assertThat(admin.send(request(route)).status()).as("%s", route).isIn(200, 302);
            }
        }
        assertThat(rows(csv -> beans.getBean(AuditExport.class).writeTo(csv, BEA)))
                .anyMatch(row -> row.contains("looked_up," + BEA + ",/staff/requests/"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "AGENT     ; /staff(?!/admin).*",
                "MARKETING ; GET /staff|/staff/admin(/(offers|campaigns|partners|announcements).*)?",
                "FINANCE   ; GET /staff|/staff/admin(/(points|exports).*)?"
            })
    void aRoleReachesItsOwnPagesAndNoOthers(StaffRole role, String own) {
        Visitor member = staff(role);

        assertThat(routes())
                .filteredOn(route -> isStaffs(route) && !PUBLIC.contains(route.pattern()))
                .allSatisfy(route -> {
                    boolean allowed = route.pattern().matches(own + "|/staff/(account|secrets).*")
                            || (route.method() + " " + route.pattern()).matches(own);
                    Visitor.Answer answer = member.send(request(route).with(csrf()));
                    assertThat(answer.status() != 403).as("%s", route).isEqualTo(allowed);
                    if (role != StaffRole.AGENT) {
                        assertThat(answer.text())
                                .as("%s", route)
                                .doesNotContain("Titkos Bea", BEAS_CARD, "bea@example.org");
                    }
                });
    }

    @Test
    void eachKindOfKeyOpensItsOwnPartOfTheApiAndNoPage() {
        String partners = till("shop", 100, 600).key();
        String own = beans.getBean(PartnerService.class).issueOwnKey("crm", 600);

        assertThat(mapped())
                .filteredOn(route ->
                        !PUBLIC.contains(route.pattern()) && !route.pattern().contains("openapi.json"))
                .allSatisfy(route -> {
                    for (String key : List.of(partners, own)) {
                        boolean opens = key.equals(own) == route.method().equals(HttpMethod.GET);
                        int status = stranger()
                                .send(request(route).with(csrf()).header("Authorization", "Bearer " + key))
                                .status();
                        if (route.pattern().startsWith("/api/")) {
                            assertThat(status != 403).as("%s", route).isEqualTo(opens);
                        } else {
                            assertThat(status).as("%s", route).isEqualTo(302);
                        }
                    }
                });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "bundles      ; .*/bundles.*",
                "bills        ; .*/bills.*",
                "rewards      ; /rewards.*|.*/admin/offers.*",
                "fault        ; .*/fault.*",
                "fault:mobile ; .*/fault.*",
                "dispute      ; .*/services/.*/dispute.*",
                "name         ; .*/name"
            })
    void whatIsSwitchedOffLeavesNoPageAndNoLink(String name, String addresses) {
        load(new Feeds().add("holds", "secret-sim,overdue,2026-12-01").add("points", BEA + ",secret-sim,2024-12-20,5"));
        Visitor bea = signedIn(BEA);
        Visitor admin = staff(StaffRole.ADMINISTRATOR);
        Function<Route, Visitor.Answer> open = route -> (isStaffs(route) ? admin : bea).send(request(route));
        List<Route> pages = routes().stream()
                .filter(route -> route.method().equals(HttpMethod.GET)
                        && !route.pattern().endsWith(".csv"))
                .toList();
        Supplier<List<String>> links = () -> pages.stream()
                .flatMap(route -> open.apply(route).page().select("a").eachAttr("href").stream())
                .filter(link -> link.matches(addresses))
                .toList();
        List<String> before = links.get();

        switchOff(name);

        assertThat(links.get()).isEmpty();
        assertThat(before)
                .isNotEmpty()
                .allSatisfy(link -> assertThat((link.startsWith("/staff") ? admin : bea)
                                .get(link.replaceFirst("#.*", ""))
                                .status())
                        .as(link)
                        .isEqualTo(404));
        assertThat(routes())
                .filteredOn(route -> route.pattern().matches(addresses))
                .allSatisfy(route -> assertThat((isStaffs(route) ? admin : bea)
                                .send(request(route).with(csrf()))
                                .status())
                        .as("%s", route)
                        .isEqualTo(404));
    }
}
