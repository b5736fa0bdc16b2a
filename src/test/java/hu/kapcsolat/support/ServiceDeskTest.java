package hu.kapcsolat.support;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.servicedesk.request.PenaltyExport;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.stream.Stream;

/** With an agent at the desk. A sign-in lasts half an hour, so each step after a move of the clock signs in afresh. */
public abstract class ServiceDeskTest extends EngineTest {
    /** Budapest time. */
    protected void at(String time) {
        clock.set(LocalDateTime.parse(time).atZone(Today.ZONE).toInstant());
    }

    protected Visitor agent() {
        return staff(StaffRole.AGENT);
    }

    /** Sends a request's form as Anna, up to its review. */
    protected Visitor.Answer review(String path, String... fields) {
        return signedIn(ANNA).post("/services/" + path, fields);
    }

    /** Files a request as Anna, and returns its reference. */
    protected String file(String path, String... fields) {

        Visitor.Answer answer = review(
                path,
                Stream.concat(Arrays.stream(fields), Stream.of("confirm", "true"))
                        .toArray(String[]::new));
        assertThat(answer.location()).as(answer.text()).startsWith("/requests/S-");
        return answer.reference();
    }

    protected void take(String reference, String step, String... fields) {
        Visitor.Answer answer = agent().post("/staff/requests/" + reference + "/" + step + "?confirm=", fields);
        assertThat(answer.location()).as(answer.text()).isEqualTo("/staff/requests/" + reference);
    }

    protected Visitor.Answer request(String reference) {
        return signedIn(ANNA).get("/requests/" + reference);
    }

    /** Each payout's type and amount, as exported. */
    protected String payouts() {
        return rows(csv -> beans.getBean(PenaltyExport.class).writeTo(csv, 0)).stream()
                .skip(1)
                .map(row -> row.split(",", -1))
                .map(cells -> cells[5] + " " + cells[6])
                .collect(joining(", "));
    }
}
