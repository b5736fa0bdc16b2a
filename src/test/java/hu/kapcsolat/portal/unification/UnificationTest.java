package hu.kapcsolat.portal.unification;

import static hu.kapcsolat.support.Threads.atOnce;
import static hu.kapcsolat.support.Visitor.PASSWORD;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.delivery.Outbox;
import hu.kapcsolat.customer.household.RegistrationRepository;
import hu.kapcsolat.feed.importing.FeedImport;
import hu.kapcsolat.loyalty.card.CardOrderExport;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Fixtures;
import hu.kapcsolat.support.TestFolders;
import hu.kapcsolat.support.Visitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnificationTest extends EngineTest {
    private static final String THIRD = "100000003";

    private Visitor anna;

    @BeforeEach
    void annaHasAGoldSimAndFrozenPointsOnAnotherId() {
        startWith(new Feeds()
                .person(ANNA, ANNA_TOO, THIRD)
                .goldSim("m", ANNA, 100)
                .sim("n", ANNA_TOO)
                .sim("o", THIRD)
                .add("points", ANNA_TOO + ",n,2025-03-01,200"));
        givePassword(ANNA_TOO);
        anna = signedIn(ANNA);
    }

    @Test
    void whatIsReviewedIsWhatHappensAtOnce() {
        prove(anna, ANNA_TOO);
        assertThat(anna.get("/unify/review").text("#effect"))
                .contains("300 points", "Gold card, ending in", "You get one now");
        assertThat(member(ANNA, "m")).as("reviewing changes nothing").startsWith("gold,gold,yes,100");

        String receipt = confirm(anna).location();

        assertThat(member(ANNA_TOO, "n")).isEqualTo("none,premium,yes,300,2027-03-31,200");
        assertThat(anna.get(receipt).text())
                .contains(
                        "I declare that these customer IDs are mine: 100 000 001, 100 000 002",
                        "10 December 2026, 12:00");
        assertThat(anna.get("/cards").text(".card-kind")).isEqualTo("Premium card");
        assertThat(mail())
                .extracting(Outbox.Letter::recipient)
                .containsExactlyInAnyOrder("c100000001@example.org", "c100000002@example.org");
        assertThat(ledgerFaults()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            individual, MINTA  ánna ,1970-01-01     |
            individual,Minta Anna,1970-01-02        | do not match yours
            individual,Minta Bea,1970-01-01         | do not match yours
            individual,Minta Anna                   | do not match yours
            individual,Minta Anna,1970-01-01,,yes   | framework agreement
            """)
    void theOtherIdMustBeTheSamePersonsAndInTheProgramme(String other, String objection) {
        load(new Feeds().add("customers", ANNA_TOO + "," + other));

        Visitor.Answer answer = prove(anna, ANNA_TOO);

        assertThat(answer.status()).isEqualTo(objection == null ? 302 : 422);
        assertThat(answer.problems()).contains(requireNonNullElse(objection, ""));
    }

    @ParameterizedTest
    @CsvSource({"0109000001, 302", "01-09-000002, 422"})
    void businessesAreMatchedByCompanyNumber(String number, int status) {
        load(new Feeds()
                .add(
                        "customers",
                        ANNA + ",business,Egyik Kft.,,,,01-09-000001",
                        ANNA_TOO + ",business,Másik Kft.,,,," + number));

        assertThat(prove(anna, ANNA_TOO).status()).isEqualTo(status);
    }

    @Test
    void aDefaultOrWrongPasswordProvesNothing() {
        assertThat(anna.post("/unify", "customerId", THIRD, "password", "00003").problems())
                .contains("starting password");
        assertThat(anna.post("/unify", "customerId", ANNA_TOO, "password", "11112")
                        .problems())
                .endsWith("is wrong");
        assertThat(anna.get("/unify/review").location()).isEqualTo("/unify");
    }

    @Test
    void joiningAUnifiedIdJoinsItsGroupAndLaterContractsFollow() {
        givePassword(THIRD);
        Visitor other = signedIn(ANNA_TOO);
        prove(other, THIRD);
        confirm(other);
        assertThat(member(THIRD, "o")).as("with no level there is no card yet").startsWith("none,none,no,200");

        prove(anna, THIRD);
        confirm(anna);
        load(new Feeds().sim("later", ANNA_TOO));

        assertThat(member(ANNA_TOO, "later")).startsWith("none,premium,yes,300");
    }

    @Test
    void aDoubleTapRegistersOnce() throws Exception {
        anna.post("/unify/alone");
        String reference = anna.get("/unify/review").value("reference");

        Visitor page = anna.onOnePage();
        List<String> receipts =
                atOnce(Collections.nCopies(4, () -> confirm(page, reference).location()));

        assertThat(receipts).containsOnly("/unify/done/" + reference);
        assertThat(jdbc.sql("SELECT COUNT(*) FROM card WHERE kind = 'premium'")
                        .query(Long.class)
                        .single())
                .isOne();
        assertThat(mail()).hasSize(1);
    }

    @Test
    void aReviewThatIsOutOfDateCannotBeConfirmed() {
        anna.post("/unify/alone");
        String reviewed = anna.get("/unify/review").value("reference");
        prove(anna, ANNA_TOO);

        assertThat(confirm(anna, reviewed).location()).isEqualTo("/unify/review");
        load(new Feeds().add("customers", ANNA_TOO + ",individual,Más Valaki,1970-01-01"));
        assertThat(confirm(anna).problems()).contains("do not match yours");
        assertThat(member(ANNA, "m")).startsWith("gold,gold");
    }

    @Test
    void aRegistrationMadeHereStandsUntilTheFeedBringsANewDate() {
        Feeds later = new Feeds().add("registrations", ANNA + "," + ANNA_TOO + ",2027-03-01");
        load(later);
        prove(anna, ANNA_TOO);
        confirm(anna);

        load(later);
        assertThat(registrations()).containsExactly("2026-12-10");

        load(new Feeds().add("registrations", ANNA + "," + ANNA_TOO + ",2026-12-11"));
        assertThat(registrations()).containsExactly("2026-12-11");
        assertThat(lastCardOrder()).as("the feed has brought no address").endsWith("Minta utca 1.");
    }

    @Test
    void theCardGoesToTheAddressGivenLast() throws IOException {
        anna.post("/unify/alone");
        anna.post(
                "/unify/review",
                "reference",
                anna.get("/unify/review").value("reference"),
                "address",
                "Régi utca 1.",
                "declared",
                "true");
        prove(anna, ANNA_TOO);
        confirm(anna);
        assertThat(lastCardOrder()).endsWith("Minta utca 1.");

        anna.post("/account/address", "new_address", "Új utca 3.");
        assertThat(lastCardOrder()).endsWith("Új utca 3.");

        feedAnnasAddress("Más tér 4.");
        assertThat(lastCardOrder()).endsWith("Más tér 4.");
    }

    @ParameterizedTest
    @ValueSource(strings = {ANNA + "," + ANNA_TOO, ANNA_TOO + "," + ANNA})
    void theCardFollowsEitherIdsAddressBeforeTheRegistrationIsApplied(String ids) throws IOException {
        load(new Feeds().add("registrations", ids + ",2026-11-05"));
        anna.post("/account/address", "new_address", "Új utca 3.");
        feedAnnasAddress("Más tér 4.");

        load(new Feeds().sim("billed", ANNA).charges("billed", "2026-11", "2026-11", 500));
        close("2026-11");

        assertThat(lastCardOrder()).contains(",premium,").endsWith("Más tér 4.");
    }

    private void feedAnnasAddress(String address) throws IOException {
        Path moved = Files.writeString(
                TestFolders.fresh("feeds").resolve("customers.csv"),
                "customer_id,kind,name,address\n" + ANNA + ",individual,Minta Anna," + address + "\n");
        beans.getBean(FeedImport.class).run(List.of(moved), Progress.SILENT);
    }

    private List<String> registrations() {
        return beans.getBean(RegistrationRepository.class).naming(Fixtures.ids(ANNA)).get().stream()
                .map(one -> one.declaredOn().toString())
                .toList();
    }

    private String lastCardOrder() {
        List<String> orders = rows(csv -> beans.getBean(CardOrderExport.class).writeTo(csv, 0));
        return orders.get(orders.size() - 1);
    }

    private static Visitor.Answer prove(Visitor visitor, String id) {
        return visitor.post("/unify", "customerId", id, "password", PASSWORD);
    }

    private static Visitor.Answer confirm(Visitor visitor) {
        return confirm(visitor, visitor.get("/unify/review").value("reference"));
    }

    private static Visitor.Answer confirm(Visitor visitor, String reference) {
        return visitor.post("/unify/review", "reference", reference, "address", "Minta utca 1.", "declared", "true");
    }
}
