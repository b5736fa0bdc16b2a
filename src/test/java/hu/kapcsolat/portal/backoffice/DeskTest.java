package hu.kapcsolat.portal.backoffice;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.loyalty.redemption.PartnerId;
import hu.kapcsolat.loyalty.redemption.Purchase;
import hu.kapcsolat.loyalty.redemption.RedemptionResult;
import hu.kapcsolat.loyalty.redemption.RedemptionService;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.ServiceDeskTest;
import hu.kapcsolat.support.Visitor;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Today is 10 December 2026. */
class DeskTest extends ServiceDeskTest {
    @BeforeEach
    void aCustomerWithABill() {
        startWith(new Feeds()
                .person(ANNA)
                .goldSim("m", ANNA, 100)
                .sim("n", ANNA)
                .add("charges", "2026-11,m,7000,,9000")
                .add(
                        "customers",
                        BEA + ",individual,Dr. Kovács-Tóth Ágnes Éva,1961-04-18,Agi@example.org,,,06 20 123 4567"));
    }

    @Test
    void theHomeCountsWhatNeedsDoingAndEachCountLeadsToItsQueue() {
        at("2026-12-05T09:00");
        String late = file("m/fault", "extent", "outage", "description", "Dead");
        at("2026-12-07T20:00");
        String today = file("n/fault", "extent", "degraded", "description", "Slow");
        String answered = file("m/complaint", "description", "Rude");
        take(answered, "answer", "message", "When?");
        signedIn(ANNA).post("/requests/" + answered, "message", "On Monday");
        at("2026-12-10T10:00");

        Visitor agent = agent();
        assertThat(agent.get("/staff").text("#to-do"))
                .contains("1 Overdue", "1 Due today", "1 Answered by the customer", "1 Mine");
        assertThat(agent.get("/staff").text("#penalties")).contains("49 hours", "7,200 Ft");
        Map.of(
                        "show=overdue",
                        late,
                        "show=today",
                        today,
                        "show=answered",
                        answered,
                        "show=mine",
                        answered,
                        "kind=complaint",
                        answered)
                .forEach((filter, reference) -> assertThat(agent.get("/staff/requests?" + filter)
                                .page()
                                .select("#requests tbody tr")
                                .eachText())
                        .singleElement()
                        .asString()
                        .contains(reference, "Minta Anna"));
        agent.post("/staff/requests/" + answered + "/assign", "release", "true");
        assertThat(agent.get("/staff").text("#mine")).startsWith("0");
    }

    @Test
    void theHomeSaysHowTheMonthStands() {
        assertThat(agent().get("/staff").text("#month")).startsWith("No month has been closed");
        close("2026-11");
        assertThat(agent().get("/staff").text("#month")).endsWith("Nothing waits to be closed.");
        clock.setDay("2027-01-03");
        assertThat(agent().get("/staff").text("#month")).endsWith("have not come yet.");
        load(new Feeds().charges("m", "2026-12", "2026-12", 1));
        assertThat(agent().get("/staff").text("#month")).endsWith("it can be closed.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "kovacs agnes",
                "Ágnes Kovács",
                "dr Kovács-Tóth",
                "Éva Tóth Kovács",
                "kov 1961.04.18.",
                "agi@EXAMPLE.org",
                "+36 20/123-4567",
                "200 000 001"
            })
    void aCallerIsFoundHoweverTheyGiveTheirNameOrContact(String term) {
        assertThat(agent().post("/staff", "term", term).location()).isEqualTo("/staff/customers/" + BEA);
    }

    @Test
    void namesakesComeInPagesAndADateOfBirthTellsThemApart() {
        Feeds namesakes = new Feeds();
        IntStream.rangeClosed(1, 30)
                .forEach(day -> namesakes.add(
                        "customers", (300_000_000 + day) + ",individual,Nagy László," + LocalDate.of(1970, 1, day)));
        load(namesakes);
        Visitor agent = agent();

        assertThat(Stream.of("1", "2")
                        .flatMap(page -> agent
                                .post("/staff", "term", "László Nagy", "page", page)
                                .page()
                                .select("#found a")
                                .eachAttr("href")
                                .stream()))
                .hasSize(30)
                .doesNotHaveDuplicates();
        assertThat(agent.post("/staff", "term", "Nagy László 1970-01-27").location())
                .isEqualTo("/staff/customers/300000027");
    }

    @Test
    void theCustomersPageHasEverythingAndAnAgentReplacesTheCardFromIt() {
        close("2026-11");
        file("m/complaint", "description", "Rude");
        Visitor agent = agent();
        long oldCard = cardOf(ANNA);

        agent.confirm(agent.get("/staff/customers/" + ANNA)
                .page()
                .select("a[href$=/replace]")
                .attr("href"));

        assertThat(cardOf(ANNA)).isNotEqualTo(oldCard);
        Visitor.Answer page = agent.get("/staff/customers/" + ANNA);
        assertThat(page.text()).contains("9,000 Ft", "Complaint", "points");
        assertThat(page.text("#timeline")).contains("agent");
    }

    @Test
    void anAdministratorAddsAndDisablesAnAccountButNotTheirOwnAndTheTrailShowsIt() {
        Visitor admin = staff(StaffRole.ADMINISTRATOR);
        String[] kata = {"login", "Kata", "full_name", "Made-up Kata", "role", "agent"};
        String password = admin.secretFrom("/staff/admin/accounts/new", kata);
        assertThat(admin.post("/staff/admin/accounts/new", kata).problems()).contains("not taken");
        Visitor agent = stranger();
        assertThat(agent.post("/staff/login", "login", "kata", "password", password)
                        .location())
                .isEqualTo("/staff");

        admin.post("/staff/admin/accounts/kata/disable");

        assertThat(agent.get("/staff").location()).startsWith("/staff/login");
        assertThat(admin.post("/staff/admin/accounts/administrator/disable").status())
                .isEqualTo(404);
        assertThat(admin.get("/staff/admin/audit?actor=administrator").text())
                .containsSubsequence("disabled staff:kata", "made staff:kata an agent")
                .doesNotContain(password);
        assertThat(admin.get("/staff/admin/audit?subject=" + BEA).text()).contains("No event matches");
    }

    @Test
    void wordsToARequestThatAColleagueHasClosedAreKeptAndCanStillBeSent() {
        String complaint = file("m/complaint", "description", "Rude");
        Visitor late = staff(StaffRole.ADMINISTRATOR);
        Visitor.Answer form = late.get("/staff/requests/" + complaint + "/reject");
        take(complaint, "resolve");

        Visitor.Answer kept = late.submit(form, "message", "A long answer");
        assertThat(kept.problems()).contains("closed meanwhile");
        late.submit(kept, "message", kept.text("textarea"));

        assertThat(request(complaint).text("#history")).containsSubsequence("Resolved", "A long answer");
    }

    @Test
    void anAnswerThatCrossesAnotherWordShowsThatWordFirst() {
        String complaint = file("m/complaint", "description", "Rude");
        Visitor agent = agent();
        Visitor.Answer form = agent.get("/staff/requests/" + complaint + "/answer");
        signedIn(ANNA).post("/requests/" + complaint, "message", "Never mind the recording");

        Visitor.Answer kept = agent.submit(form, "message", "We will find the recording");
        assertThat(kept.problems()).contains("Never mind the recording");
        assertThat(kept.text("textarea")).isEqualTo("We will find the recording");
        assertThat(agent.submit(kept, "message", "Very well").status()).isEqualTo(302);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "toth agnes",
                "éva",
                "Tóth",
                "A\u0301gnes Kova\u0301cs",
                "1961. április 18.",
                "agnes 1961. április 18.",
                "18 April 1961"
            })
    void aCallerIsFoundAsTheyNameThemselves(String term) {
        assertThat(agent().post("/staff", "term", term).location()).isEqualTo("/staff/customers/" + BEA);
    }

    @Test
    void aCompanysNumberAndAPurchasesReferenceFindTheirCustomers() {
        load(new Feeds().add("customers", "300000001,business,Kitalált Kft.,,,,01-09-123456"));
        String purchase = ((RedemptionResult.Completed) beans.getBean(RedemptionService.class)
                        .spend(
                                new CustomerId(ANNA),
                                cardOf(ANNA),
                                Purchase.atTill(1, new PartnerId("shop"), "Minta Bolt")))
                .reference();

        assertThat(agent().post("/staff", "term", "0109123456").location()).endsWith("300000001");
        assertThat(agent().post("/staff", "term", purchase.toLowerCase(Locale.ROOT))
                        .location())
                .endsWith(ANNA);
    }

    @Test
    void aCardIsListedWithItsAccountAndMarkedIfItIsBlocked() {
        signedIn(ANNA).confirm("/cards/" + cardOf(ANNA) + "/block");

        assertThat(agent().get("/staff/customers/" + ANNA).text(".card-actions"))
                .contains("Gold card", "Blocked", "Mobile m: 100 points");
    }

    @Test
    void theAuditTrailIsInWordsAndIsFilteredByActionAndByWhoDidIt() {
        take(file("m/complaint", "description", "Rude"), "resolve");
        Visitor admin = staff(StaffRole.ADMINISTRATOR);

        assertThat(admin.get("/staff/admin/audit?actor=100+000+001".replace("+", "%20"))
                        .text("#events"))
                .contains("Customer " + ANNA, "A request was filed")
                .doesNotContain("(staff)");
        assertThat(admin.get("/staff/admin/audit?action=request_handled")
                        .page()
                        .select("#events tbody tr")
                        .eachText())
                .singleElement()
                .asString()
                .contains("agent (staff)");
    }

    @Test
    void whoeverReadsAsTheCustomerIsOfferedNothingThatIsClosedToThem() {
        Visitor agent = agent();
        agent.post("/staff/customers/" + ANNA + "/view");

        for (String path : List.of("/account", "/account/privacy")) {
            Visitor.Answer page = agent.get(path);
            assertThat(page.page().body().hasClass("viewing")).isTrue();
            assertThat(page.page().select("main a").eachAttr("href"))
                    .isNotEmpty()
                    .allMatch(link -> agent.get(link).status() < 400);
        }
    }
}
