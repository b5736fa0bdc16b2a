package hu.kapcsolat;

import static hu.kapcsolat.support.Visitor.csrf;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.portal.backoffice.AuditExport;
import hu.kapcsolat.support.Visitor;
import org.junit.jupiter.api.Test;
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
}
