package hu.kapcsolat.platform.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.portal.backoffice.AuditExport;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.SpendingTest;
import hu.kapcsolat.support.Till;
import hu.kapcsolat.support.Visitor;
import java.util.List;
import org.junit.jupiter.api.Test;

class AuditTrailTest extends SpendingTest {

    @Test
    void theTrailSaysWhoDidWhatToWhomAndKeepsNoSecret() {
        startWith(new Feeds().person(ANNA).goldSim("m", ANNA, 100));
        String card = withPin(ANNA);
        Till till = till("shop", 500, 600);
        stranger().signIn(ANNA, "11112");
        Visitor anna = signedIn(ANNA);
        till.pay(card, "111", 5);
        till.reverse(till.pay(card, PIN, 5).reference(), null);
        anna.confirm("/cards/" + cardOf(ANNA) + "/block");
        anna.post("/logout");

        List<String> trail = rows(csv -> beans.getBean(AuditExport.class).writeTo(csv, ANNA));

        assertThat(trail)
                .map(row -> String.join(" ", List.of(row.split(",", -1)).subList(2, 4)))
                .endsWith(
                        "visitor wrong_password",
                        "visitor second_step_asked",
                        "customer:100000001 device_added",
                        "customer:100000001 signed_in",
                        "partner:shop wrong_pin",
                        "partner:shop spent",
                        "partner:shop reversed",
                        "customer:100000001 card_changed",
                        "customer:100000001 signed_out");
        assertThat(String.join("\n", trail)).doesNotContain(card, "11112", Visitor.PASSWORD, till.key());
        assertThatThrownBy(() -> jdbc.sql("DELETE FROM audit_event").update()).hasMessageContaining("append-only");
        assertThatThrownBy(() -> jdbc.sql("UPDATE audit_event SET actor = ''").update())
                .hasMessageContaining("append-only");
    }
}
