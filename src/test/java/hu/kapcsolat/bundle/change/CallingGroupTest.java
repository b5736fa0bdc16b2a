package hu.kapcsolat.bundle.change;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.bundle.watch.BundleWatcher;
import hu.kapcsolat.customer.delivery.Outbox;
import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.portal.backoffice.AuditExport;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Visitor;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Anna's group has her postpaid numbers 1 and 2. Bea has the postpaid 3 and the prepaid 4. */
class CallingGroupTest extends EngineTest {
    private Visitor anna;
    private Visitor bea;

    @BeforeEach
    void aGroupOfTwo() {
        startWith(new Feeds()
                .person(ANNA, BEA)
                .add(
                        "contracts",
                        number(1, ANNA, "mobile"),
                        number(2, ANNA, "mobile"),
                        number(3, BEA, "mobile"),
                        number(4, BEA, "prepaid"))
                .add("bundles", "g," + ANNA + ",family,2016-06-01,n1|n2"));
        anna = signedIn(ANNA);
        bea = signedIn(BEA);
    }

    @Test
    void anotherCustomersNumberJoinsOnlyWhenTheyAcceptAndItsSponsorPays() {
        assertThat(bea.get(change("ACCEPT", 4)).location()).isEqualTo("/bundles");
        invite(4);
        assertThat(numbers(anna)).doesNotContain("0004");
        assertThat(bea.get("/").text("#attention")).contains("0004 is invited");
        assertThat(anna.get(change("ACCEPT", 4)).location())
                .as("the inviter cannot accept for them")
                .isEqualTo("/bundles");

        bea.confirm(change("ACCEPT", 4));

        assertThat(numbers(bea)).contains("0002", "0004 Paid for by Mobile +36 30 000 0001");
        assertThat(anna.get("/bundles").text(".group-fee strong"))
                .as("two numbers, and a third for 22 of 31 days")
                .isEqualTo("2,954 Ft");
        assertThat(bea.get("/bundles").text(".group-fee")).isEmpty();
        assertThat(anna.get("/").text("#news")).contains("0004 has joined");
    }

    @Test
    void aNumberThatIsNotOursGetsTheSameAnswer() {
        assertThat(invite(9).replace("0009", "0003")).isEqualTo(invite(3));
    }

    @ParameterizedTest
    @CsvSource({"2026-12-24, 200", "2026-12-25, 302"})
    void anInvitationLastsFourteenDays(String day, int status) {
        invite(3);
        clock.setDay(day);

        assertThat(signedIn(BEA).get(change("ACCEPT", 3)).status()).isEqualTo(status);
    }

    @Test
    void aDeclinedInvitationIsGone() {
        invite(3);
        bea.confirm(change("DECLINE", 3));

        assertThat(bea.get(change("ACCEPT", 3)).location()).isEqualTo("/bundles");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "holds|n4,overdue,2026-12-01|has no debt",
                "holds|n4,over_limit,2026-12-01|has no debt",
                "plans|n3,2026-01-01,Domino Net,0|Its plan cannot",
                "bundles|h,200000001,family,2016-01-01,n3¦n4|another group"
            })
    void aNumberWithADebtAnExcludedPlanOrAnotherGroupCannotJoin(String kind, String row, String why) {
        load(new Feeds().add(kind, row.replace('¦', '|')));
        invite(3);

        assertThat(bea.get(change("ACCEPT", 3)).text("#objection")).contains(why);
    }

    @Test
    void theGroupChangesOnceAMonthAndHoldsFiveNumbers() {
        Stream.of(3, 4, 5).forEach(this::invite);
        assertThat(anna.post("/bundles/invite", "bundle", "g", "number", "06300000006")
                        .problems())
                .contains("at most 5");

        bea.confirm(change("ACCEPT", 3));

        assertThat(bea.get(change("ACCEPT", 4)).text("#objection"))
                .contains("once a month", "You can join from 1 January 2027");
        assertThat(bea.get(change("REMOVE", 1)).location())
                .as("only the holder removes others' numbers")
                .isEqualTo("/bundles");
        clock.setDay("2027-01-01");
        anna = signedIn(ANNA);
        anna.confirm(change("REMOVE", 3));
        assertThat(numbers(anna)).contains("0002").doesNotContain("0003");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "holds|n2,suspended,2026-01-01,2026-01-07|0001 0003",
                        "holds|n2,suspended,2026-01-01,,lost|0001 0002 0003 0004",
                "contracts|n2,100000001,mobile,2012-01-01,,,,06 30 000 0007|0001 0003",
                        "contracts|n2,100000001,mobile,2012-01-01,2026-12-09|0001 0003"
            })
    void aNumberDropsOutAndTakesThePrepaidThatItPaidFor(String kind, String row, String left) {
        load(new Feeds().add("bundles", "g," + ANNA + ",family,2016-06-01,n1|n2|n3|n4,,N4:N2"));

        load(new Feeds().add(kind, row));

        assertThat(anna.get("/bundles").page().select(".numbers li > span").eachText().stream()
                        .map(text -> text.substring(text.length() - 4)))
                .containsExactly(left.split(" ", -1));
    }

    @Test
    void withOneNumberLeftTheGroupEndsAndALateOrderNeverStarts() {
        assertThat(anna.get(change("REMOVE", 2)).text("#impact")).contains("Családbarát ends for good");

        load(new Feeds().add("bundles", "h," + BEA + ",family,2016-06-02,n3|n4"));
        assertThat(bea.get("/bundles").text(".bundle"))
                .contains("Not active yet", "No edition could be ordered on 2 June 2016");
    }

    @Test
    void anOlderGroupCannotTakeANumberFromANewerOne() {
        load(new Feeds()
                .add("bundles", "g," + ANNA + ",family,2016-01-01,n1|n2", "h," + BEA + ",family,2016-06-01,n3|n4"));
        invite(3);
        assertThat(bea.get(change("ACCEPT", 3)).text("#objection")).contains("another group");
    }

    @Test
    void aPrepaidNumberDoesNotComeBackWithItsSponsor() {
        load(new Feeds()
                .add("bundles", "g," + ANNA + ",family,2016-05-31,n1|n2|n3|n4,,n4:n2")
                .add("holds", "n2,suspended,2026-01-01,2026-01-07"));
        invite(2);
        assertThat(numbers(anna)).contains("0002").doesNotContain("0004");
    }

    @Test
    void aChangeIsTextedToTheNumbersThatJoinStayOrLeaveButAnInvitationIsNot() {
        invite(3);
        assertThat(texted()).isEmpty();

        bea.confirm(change("ACCEPT", 3));
        assertThat(texted()).containsExactlyInAnyOrder("0001", "0002", "0003");

        clock.setDay("2026-12-15");
        load(new Feeds().add("bundles", "g," + ANNA + ",family,2016-06-01,n1|n3"));
        beans.getBean(BundleWatcher.class).checkDue();
        assertThat(texted()).containsExactlyInAnyOrder("0001", "0002", "0003", "0001", "0002", "0003");
    }

    @Test
    void anInvitationDoesNotPassToTheNumbersNextOwner() {
        invite(9);
        clock.setDay("2026-12-15");

        load(new Feeds().add("contracts", number(9, BEA, "mobile").replace("2012-01-01", "2026-12-14")));

        bea = signedIn(BEA);
        assertThat(bea.get("/").text()).doesNotContain("is invited");
        assertThat(bea.get(change("ACCEPT", 9)).location()).isEqualTo("/bundles");
    }

    private List<String> texted() {
        return mail().stream()
                .map(Outbox.Letter::recipient)
                .filter(to -> to.startsWith("+"))
                .map(to -> to.substring(to.length() - 4))
                .toList();
    }

    private String invite(int number) {
        Visitor.Answer review = anna.post("/bundles/invite", "bundle", "g", "number", "06-30/000-000" + number);
        return anna.get(anna.submit(review).location()).text("#outcome");
    }

    private static String numbers(Visitor visitor) {
        return visitor.get("/bundles").text(".numbers");
    }

    private static String change(String action, int number) {
        return "/bundles/change?bundle=g&action=" + action + "&contract=n" + number;
    }

    @Test
    void aMemberWithANewNumberHasLeftAndOnlyItsOwnerIsShownThatNumber() {
        invite(3);
        bea.confirm(change("ACCEPT", 3));
        clock.setDay("2026-12-15");

        load(new Feeds().add("contracts", number(3, BEA, "mobile").replace("0003", "0009")));

        assertThat(signedIn(ANNA).get("/bundles").text())
                .contains("Each member has kept its phone number")
                .doesNotContain("0009");
        assertThat(signedIn(BEA).get("/").text()).contains("Családbarát");
        load(new Feeds().add("contracts", number(2, ANNA, "mobile").replace("0002", "0008")));
        assertThat(signedIn(ANNA).get("/bundles").text())
                .contains("Mobile +36 30 000 0008 has left the group, because it got this new number.");
    }

    private static String number(int number, String customerId, String service) {
        return "n%1$d,%2$s,%3$s,2012-01-01,,,,+3630000000%1$d".formatted(number, customerId, service);
    }

    @Test
    void billingIsToldOfEachChangeOnceAndCanResume() {
        invite(4);
        assertThat(bea.get(change("ACCEPT", 4)).text()).contains("cut off after 120 minutes", "forward calls");
        assertThat(exportedAfter(0)).as("an invitation changes nothing").isEmpty();
        bea.confirm(change("ACCEPT", 4));
        assertThat(exportedAfter(0)).containsExactly("g," + ANNA + ",family,join,2026-12-10,n4,36300000004,n1");

        anna.confirm("/bundles/change?bundle=g&action=CANCEL");

        assertThat(exportedAfter(1)).singleElement().asString().startsWith("g," + ANNA + ",family,cancel,");
        assertThat(exportedAfter(2)).isEmpty();
    }

    @Test
    void anAgentChangesACallersGroupUnderTheirOwnName() {
        Visitor.Answer done = staff(StaffRole.AGENT)
                .confirm("/staff/customers/" + ANNA + "/for/bundles/change?bundle=g&action=CANCEL");

        assertThat(done.location()).startsWith("/staff/customers/" + ANNA + "/receipts/");
        assertThat(exportedAfter(0)).hasSize(1);
        assertThat(rows(csv -> beans.getBean(AuditExport.class).writeTo(csv, ANNA)))
                .anyMatch(row -> row.contains("staff:agent,bundle_changed"));
    }

    /** The rows come without their sequence and reference. */
    private List<String> exportedAfter(long sequence) {
        return rows(csv -> beans.getBean(BundleChangesExport.class).writeTo(csv, sequence)).stream()
                .skip(1)
                .map(row -> row.split(",", 3)[2])
                .toList();
    }

    @Test
    void removingOneOfTwoNumbersTellsBillingThatTheGroupHasEnded() {
        assertThat(anna.get(change("REMOVE", 2)).text("#once-a-month")).contains("1 January 2027");
        anna.confirm(change("REMOVE", 2));

        assertThat(exportedAfter(0))
                .containsExactly(
                        "g," + ANNA + ",family,leave,2026-12-10,n2,36300000002,",
                        "g," + ANNA + ",family,cancel,2026-12-10,,,");
        assertThat(anna.get(anna.get(change("REMOVE", 2)).location()).text("[role=alert]"))
                .contains("made already");
    }

    @Test
    void aSuspensionThatDropsANumberIsReviewedAndExportedAndSoIsCallingItOff() {
        load(new Feeds().add("bundles", "g," + ANNA + ",family,2016-06-01,n1|n2|n3"));
        String[] asked = {"first_day", "2027-01-10", "last_day", "2027-02-10"};
        assertThat(anna.post("/services/n2/suspension", asked).text("#impact"))
                .contains("0002 leaves Családbarát on 10 January 2027")
                .doesNotContain("carries on");

        staff(StaffRole.AGENT)
                .post("/staff"
                        + anna.post("/services/n2/suspension?confirm=", asked).location() + "/resolve?confirm=");
        anna.post("/services/n2/resumption?confirm=");

        assertThat(exportedAfter(0))
                .containsExactly(
                        "g," + ANNA + ",family,leave,2027-01-10,n2,36300000002,",
                        "g," + ANNA + ",family,join,2027-01-10,n2,36300000002,");
    }

    @Test
    void anInvitationGoesWithItsGroup() {
        invite(3);
        anna.confirm("/bundles/change?bundle=g&action=CANCEL");

        assertThat(bea.get("/").text("#attention")).doesNotContain("is invited");
        assertThat(bea.get(change("ACCEPT", 3)).location()).isEqualTo("/bundles");
    }

    @Test
    void aMistypedInvitationIsWithdrawnByItsSenderAlone() {
        invite(3);
        String withdrawal =
                anna.get("/bundles").page().select("a[href*=WITHDRAW]").attr("href");

        assertThat(bea.post(withdrawal).location()).isEqualTo("/bundles");
        assertThat(anna.get(anna.confirm(withdrawal).location()).text("#outcome"))
                .contains("0003", "has been withdrawn");
        assertThat(bea.get("/").text("#attention")).doesNotContain("is invited");
    }

    @ParameterizedTest
    @CsvSource({"+43 664 1234567", "06 1 234 5678"})
    void onlyAHungarianMobileCanBeInvited(String number) {
        assertThat(anna.post("/bundles/invite", "bundle", "g", "number", number).problems())
                .contains("Hungarian mobile");
    }
}
