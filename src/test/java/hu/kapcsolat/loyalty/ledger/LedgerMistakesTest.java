package hu.kapcsolat.loyalty.ledger;

import static hu.kapcsolat.support.Threads.atOnce;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.loyalty.programme.ScoreRates;
import hu.kapcsolat.loyalty.redemption.DeclineReason;
import hu.kapcsolat.loyalty.redemption.PartnerId;
import hu.kapcsolat.loyalty.redemption.Purchase;
import hu.kapcsolat.loyalty.redemption.RedemptionResult;
import hu.kapcsolat.loyalty.redemption.RedemptionService;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.loyalty.scoring.MonthTerms;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Fixtures;
import hu.kapcsolat.support.SpendingTest;
import hu.kapcsolat.support.Till;
import hu.kapcsolat.support.Visitor;
import java.time.Instant;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The mistakes that similar products shipped. */
class LedgerMistakesTest extends SpendingTest {

    @AfterEach
    void theLedgerIsSound() {
        assertThat(ledgerFaults()).isEmpty();
    }

    @Test
    void aLotThatWasSpentDoesNotExpireOutOfLaterPoints() {
        startWith(anna(0).add("points", ANNA + ",m,2024-12-01,100")
                .charges("m", "2026-11", "2026-11", 2500)
                .charges("m", "2026-12", "2026-12", 0));
        spend(ANNA, 100);
        close("2026-11");

        clock.setDay("2027-01-05");
        close("2026-12");

        assertThat(balance(ANNA, "m")).isEqualTo(50);
    }

    @Test
    void theSecondLotPaysOnceTheFirstIsEmpty() {
        startWith(anna(100).add("points", ANNA + ",m,2025-01-01,100"));

        spend(ANNA, 100);
        spend(ANNA, 50);

        assertThat(member(ANNA, "m")).endsWith(",50,2028-01-31,50");
        assertThat(ledger()).last().asString().contains(",spend,-50,,,,100000001-2:-50,");
    }

    @Test
    void ofTwentyRequestsForTheSameHundredOneSucceeds() throws Exception {
        startWith(anna(100));

        List<RedemptionResult> outcomes = atOnce(Collections.nCopies(20, () -> spend(ANNA, 100)));

        assertThat(outcomes)
                .filteredOn(RedemptionResult.Completed.class::isInstance)
                .hasSize(1);
        assertThat(outcomes)
                .filteredOn(new RedemptionResult.Declined(DeclineReason.TOO_FEW_POINTS)::equals)
                .hasSize(19);
        assertThat(balance(ANNA, "m")).isZero();
    }

    @Test
    void aTillsRepeatsGetOneDebitAndTheSameAnswer() throws Exception {
        hashAtFullCost();
        load(anna(100));
        String card = withPin(ANNA);
        Till till = till("shop", 5000, 600);

        List<Till.Answer> answers = atOnce(Collections.nCopies(20, () -> till.pay("sale-1", card, PIN, 30)));

        assertThat(Set.copyOf(answers))
                .singleElement()
                .extracting(Till.Answer::status)
                .isEqualTo(201);
        assertThat(balance(ANNA, "m")).isEqualTo(70);
    }

    @Test
    void aDoubleTapGetsOneDebitAndTheSameReceipt() throws Exception {
        hashAtFullCost();
        load(anna(100));
        withPin(ANNA);
        Visitor anna = signedIn(ANNA);
        String review = "/rewards/" + cardOf(ANNA) + "/review?points=30";
        Visitor page = anna.onOnePage();

        List<String> receipts = atOnce(
                Collections.nCopies(8, () -> page.post(review, "secret", PIN).reference()));

        assertThat(receipts).containsOnly(receipts.get(0)).allMatch(receipt -> receipt.startsWith("P-"));
        assertThat(balance(ANNA, "m")).isEqualTo(70);
    }

    @RepeatedTest(8)
    void accountsUnifiedDuringACloseAndAPurchaseKeepEveryPointAndDate() throws Exception {
        load(anna(100)
                .person(ANNA_TOO)
                .goldSim("n", ANNA_TOO, 0)
                .add("points", ANNA_TOO + ",n,2026-03-01,200")
                .charges("m", "2026-11", "2026-11", 0));
        givePassword(ANNA_TOO);
        Visitor anna = signedIn(ANNA);
        anna.post("/unify", "customerId", ANNA_TOO, "password", Visitor.PASSWORD);
        String reference = anna.get("/unify/review").value("reference");
        long cardId = cardOf(ANNA);

        Object purchase = atOnce(List.<Callable<Object>>of(
                        () -> beans.getBean(RedemptionService.class)
                                .spend(
                                        new CustomerId(ANNA),
                                        cardId,
                                        Purchase.atTill(30, new PartnerId("shop"), "Bolt")),
                        () -> anna.post(
                                "/unify/review", "reference", reference, "address", "Új utca 2.", "declared", "true"),
                        Executors.callable(() -> close("2026-11"))))
                .get(0);

        // The Gold card stops with the registration, so a purchase that comes second is declined whole.
        assertThat(member(ANNA_TOO, "n"))
                .isEqualTo(
                        purchase instanceof RedemptionResult.Completed
                                ? "gold,premium,yes,270,2028-01-31,70"
                                : "gold,premium,yes,300,2028-01-31,100");
    }

    @Test
    void aPasswordProvedJustBeforeAUnificationPaysFromTheJointAccount() {
        startWith(anna(100)
                .person(ANNA_TOO)
                .add("contracts", "tv," + ANNA_TOO + ",tv,2020-01-01")
                .add("levels", ANNA_TOO + ",,gold,2026-01-01")
                .add("points", ANNA_TOO + ",,2026-03-01,200"));
        givePassword(ANNA_TOO);
        Visitor anna = signedIn(ANNA);
        anna.post("/unify", "customerId", ANNA_TOO, "password", Visitor.PASSWORD);
        String reference = anna.get("/unify/review").value("reference");
        Till till = till("shop", 500, 600);
        String sale = "{'customerId': '%s', 'password': '%s', 'points': 60}".formatted(ANNA_TOO, Visitor.PASSWORD);

        CompletableFuture<Integer> paid = beans.getBean(TransactionRunner.class).write(() -> {
            anna.post("/unify/review", "reference", reference, "address", "Új utca 2.", "declared", "true");
            CompletableFuture<Integer> paying = CompletableFuture.supplyAsync(
                    () -> till.post("/redemptions", "a", sale).status());
            await().until(() -> jdbc.sql(
                            "SELECT EXISTS (SELECT 1 FROM information_schema.processlist WHERE info LIKE 'SELECT customer_id %FOR UPDATE%')")
                    .query(Boolean.class)
                    .single());
            return paying;
        });

        assertThat(paid.join()).isEqualTo(201);
        assertThat(member(ANNA, "m")).isEqualTo("gold,premium,yes,240,2028-01-31,40");
    }

    @Test
    void anOldBillIsCorrectedAtTheOldRate() {
        startWith(anna(0).charges("m", "2026-10", "2026-11", 5000));
        ScoreRates old = new ScoreRates(
                5, new ScoreRates.Step(5, 10), new ScoreRates.Step(7, 500), new ScoreRates.Step(4, 500), 16, 9);
        beans.getBean(ClosedMonthRepository.class)
                .begin(
                        YearMonth.of(2026, 10),
                        new MonthTerms(old, Fixtures.PROGRAMME.levels(), 24, Fixtures.BONUSES),
                        null);
        close("2026-10");

        load(new Feeds().charges("m", "2026-10", "2026-10", 6000));
        close("2026-11");

        assertThat(member(ANNA, "m")).endsWith(",184,2028-11-30,84");
    }

    @ParameterizedTest
    @CsvSource({"2026-11-30T22:59:00Z, true", "2026-11-30T23:30:00Z, false"})
    void budapestsDateDecidesWhetherALotCanStillBeSpent(Instant now, boolean spendable) {
        clock.set(now);
        load(anna(0).add("points", ANNA + ",m,2024-11-01,100"));

        assertThat(spend(ANNA, 100) instanceof RedemptionResult.Completed).isEqualTo(spendable);
    }

    @Test
    void aReversalReturnsPointsWithTheirDatesAndWhatHasExpiredExpiresAtOnce() {
        startWith(anna(100).add("points", ANNA + ",m,2024-12-01,40"));
        RedemptionResult purchase = spend(ANNA, 100);
        clock.setDay("2027-01-01");

        assertThat(reverse(purchase, 101L)).isEqualTo(new RedemptionResult.Declined(DeclineReason.MORE_THAN_SPENT));
        assertThat(((RedemptionResult.Completed) reverse(purchase, 70L)).lapsed())
                .isEqualTo(10);
        assertThat(reverse(purchase, 30L)).isEqualTo(new RedemptionResult.Declined(DeclineReason.ALREADY_REVERSED));

        assertThat(member(ANNA, "m")).endsWith(",100,2028-01-31,100");
        assertThat(signedIn(ANNA).get("/points/entries/100000001-5").text())
                .contains("Expired on return", "Minta Bolt", "expired at once", "−10");
    }

    private static Feeds anna(int points) {
        return new Feeds().person(ANNA).goldSim("m", ANNA, points);
    }
}
