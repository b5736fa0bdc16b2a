package hu.kapcsolat.identity.signin;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Visitor;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SignOutTest extends EngineTest {

    private Visitor anna;
    private Visitor bea;

    @BeforeEach
    void twoCustomersAreSignedIn() {
        startWith(new Feeds().person(ANNA, BEA).sim("m", ANNA).sim("b", BEA));
        anna = signedIn(ANNA);
        bea = signedIn(BEA);
    }

    @Test
    void aSubscriberEndsOneSignInAndOnlyTheirOwn() {
        Visitor second = signedIn(ANNA);
        Visitor third = signedIn(ANNA);
        String key = anna.get("/account/activity").value("signIn");

        bea.post("/account/activity", "signIn", key, "password", Visitor.PASSWORD);
        assertThat(statuses(second, third)).containsOnly(200);

        anna.post("/account/activity", "signIn", key, "password", Visitor.PASSWORD);
        assertThat(statuses(anna, second, third)).containsExactlyInAnyOrder(200, 200, 302);
    }

    @Test
    void staffSignOneCustomerOutAndTheOperatorEverybody() {
        Visitor agent = staff(StaffRole.AGENT);

        agent.post("/staff/customers/" + ANNA + "/sign-out");
        assertThat(statuses(anna, bea)).containsExactly(302, 200);

        beans.getBean(SignOutService.class).signOutEverybody();
        assertThat(bea.get("/").location()).startsWith("/login");
        assertThat(agent.get("/staff").location()).startsWith("/staff/login");
    }

    @Test
    void anAccountThatHasClosedLosesItsSignIns() {
        load(new Feeds()
                .add(
                        "contracts",
                        "m," + ANNA + ",mobile,2020-01-01,2025-10-10",
                        "b," + BEA + ",mobile,2020-01-01,2025-10-11"));

        beans.getBean(SignOutService.class).signOutClosedAccounts();

        assertThat(statuses(anna, bea)).containsExactly(302, 200);
    }

    @Test
    void signingOutClearsWhatTheBrowserHasKept() {
        assertThat(anna.post("/logout").response().getHeader("Clear-Site-Data")).isEqualTo("\"cache\", \"storage\"");
    }

    private static List<Integer> statuses(Visitor... visitors) {
        return Stream.of(visitors).map(visitor -> visitor.get("/").status()).toList();
    }
}
