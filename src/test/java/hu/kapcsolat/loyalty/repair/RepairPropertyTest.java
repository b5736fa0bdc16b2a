package hu.kapcsolat.loyalty.repair;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.loyalty.closing.MonthlyClose;
import hu.kapcsolat.loyalty.ledger.LiabilityService;
import hu.kapcsolat.loyalty.ledger.RepairQueueRepository;
import hu.kapcsolat.loyalty.redemption.RedemptionResult;
import hu.kapcsolat.loyalty.standing.CardFinder;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.support.Fixtures;
import hu.kapcsolat.support.SpendingTest;
import java.io.IOException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random mistakes in a random base, against the same base that never saw them. */
class RepairPropertyTest extends SpendingTest {
    private static final List<YearMonth> MONTHS = RandomBase.MONTHS.each();
    private static final int ROUNDS = 3;
    private static final int MONTHS_A_ROUND = 5;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void mistakesThatAreTakenBackLeaveNoTraceAfterTheNextClose(long seed) throws IOException {
        RandomBase base = new RandomBase(seed, true);
        Map<YearMonth, List<String>> neverMistaken = closeFaultlessly(base);
        startAgain(base);

        for (int round = 1; round <= ROUNDS; round++) {
            YearMonth last = MONTHS.get(round * MONTHS_A_ROUND - 1);
            RandomBase.Mistakes mistakes = base.mistakes(25);
            load(mistakes.wrong());
            close(last.minusMonths(base.number(2)).toString());
            takeBack(mistakes, base);
            said.clear();
            close(last.toString());

            assertThat(said)
                    .as("the mistakes did harm")
                    .anyMatch(line -> line.matches("Replayed .*: [1-9]\\d* corrected.*"));
            assertThat(members()).as("seed %d, through %s", seed, last).isEqualTo(neverMistaken.get(last));
            assertThatASecondRepairChangesNothing(base);
        }
        close(RandomBase.MONTHS.last().toString());

        assertThat(members()).as("after further closes").isEqualTo(neverMistaken.get(RandomBase.MONTHS.last()));
        assertThatASecondRepairChangesNothing(base);
    }

    /**
     * In this base nothing expires or is forfeited, so what is held and what was spent must come to what was earned.
     */
    @ParameterizedTest
    @ValueSource(longs = {11, 12, 13, 14})
    void withPurchasesInBetweenPointsAreConserved(long seed) throws IOException {
        RandomBase base = new RandomBase(seed, false);
        closeFaultlessly(base);
        long earned = heldByAll();
        startAgain(base);
        List<RedemptionResult> purchases = new ArrayList<>();

        for (int round = 1; round <= ROUNDS; round++) {
            RandomBase.Mistakes mistakes = base.mistakes(25);
            load(mistakes.wrong());
            for (YearMonth month : MONTHS.subList((round - 1) * MONTHS_A_ROUND, round * MONTHS_A_ROUND)) {
                close(month.toString());
                shop(base, purchases);
            }
            takeBack(mistakes, base);
            repair();
            assertThatASecondRepairChangesNothing(base);
        }
        close(RandomBase.MONTHS.last().toString());

        long spent =
                jdbc.sql("SELECT SUM(points) FROM redemption").query(Long.class).single();
        assertThat(spent).isPositive();
        assertThat(heldByAll() + spent).as("seed %d", seed).isEqualTo(earned);
    }

    /** Returns the members after each close. */
    private Map<YearMonth, List<String>> closeFaultlessly(RandomBase base) {
        Map<YearMonth, List<String>> members = new HashMap<>();
        load(base.truth);
        for (YearMonth month : MONTHS) {
            beans.getBean(MonthlyClose.class).closeThrough(month, Progress.SILENT);
            members.put(month, members());
        }
        return members;
    }

    private void startAgain(RandomBase base) throws IOException {
        emptyEverything();
        load(base.truth);
    }

    private void takeBack(RandomBase.Mistakes mistakes, RandomBase base) {
        if (base.number(3) == 0) {
            undo();
        } else {
            force(mistakes.corrections());
            remove(mistakes.removals());
        }
    }

    private void shop(RandomBase base, List<RedemptionResult> purchases) {
        for (int i = 0; i < 4; i++) {
            String id = base.pick(base.ids);
            if (!beans.getBean(CardFinder.class).of(new CustomerId(id)).isEmpty()) {
                long balance = accountCard(id).points();
                RedemptionResult result = spend(id, Math.max(1, balance - base.number(50)));
                if (result instanceof RedemptionResult.Completed) {
                    purchases.add(result);
                }
            }
        }
        if (!purchases.isEmpty()) {
            reverse(purchases.remove(base.number(purchases.size())), base.number(2) == 0 ? null : 1L);
        }
    }

    private void assertThatASecondRepairChangesNothing(RandomBase base) {
        List<String> before = ledger();
        beans.getBean(RepairQueueRepository.class)
                .add(beans.getBean(PortfolioLoader.class).of(Fixtures.ids(base.ids.toArray(String[]::new))));

        assertThat(repair()).singleElement().asString().startsWith("Nothing needs a repair");
        assertThat(ledger()).isEqualTo(before);
    }

    private long heldByAll() {
        return beans.getBean(LiabilityService.class)
                .on(Fixtures.day("2026-12-10"))
                .points();
    }
}
