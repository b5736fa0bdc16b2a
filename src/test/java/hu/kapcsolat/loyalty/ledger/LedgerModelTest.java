package hu.kapcsolat.loyalty.ledger;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.loyalty.redemption.RedemptionResult;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.SpendingTest;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random histories of two IDs, against a model that knows only lots, debts and who is unified. */
class LedgerModelTest extends SpendingTest {
    private static final List<String> IDS = List.of(ANNA, ANNA_TOO);

    private static final class ModelLot {
        final String owner;
        final YearMonth credited;
        long left;

        ModelLot(String owner, YearMonth credited, long left) {
            this.owner = owner;
            this.credited = credited;
            this.left = left;
        }
    }

    private record Sale(String buyer, RedemptionResult outcome, Map<ModelLot, Long> draws) {}

    private record Bill(String owner, YearMonth month) {}

    private final List<ModelLot> lots = new ArrayList<>();
    private final Map<String, Long> debts = new HashMap<>();
    private final Map<Bill, Integer> scored = new HashMap<>();
    private final Map<Bill, Integer> corrected =
            new TreeMap<>(comparing(Bill::month).thenComparing(Bill::owner));
    private final List<Sale> sales = new ArrayList<>();
    private final Set<String> blocked = new HashSet<>();
    private YearMonth now = YearMonth.of(2026, 1);
    private boolean unified;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void pointsAreConservedAndNoLotIsOverdrawn(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        start();
        for (int step = 0; step < 50; step++) {
            String id = IDS.get(random.nextInt(2));
            switch (random.nextInt(12)) {
                case 0, 1, 2 -> closeMonth(random);
                case 3, 4, 5, 6 -> buy(id, 1 + random.nextLong(Math.max(1, modelBalance(id) + 20)));
                case 7 -> giveBack(random);
                case 8, 9 -> correct(new Bill(id, now.minusMonths(1L + random.nextInt(4))), 10 * random.nextInt(12));
                case 10 -> blockOrReplace(id);
                default -> unifyOnce(step);
            }
            assertThat(IDS)
                    .as("seed %d, step %d", seed, step)
                    .allSatisfy(each -> assertThat(balance(each, "s" + each)).isEqualTo(modelBalance(each)));
        }
        assertThat(ledgerFaults()).isEmpty();
        assertThat(jdbc.sql("SELECT MIN(remaining) FROM lot").query(Long.class).single())
                .isNotNegative();
    }

    private void start() {
        clock.setDay("2026-01-10");
        Feeds feeds = new Feeds();
        for (String id : IDS) {
            feeds.person(id).goldSim("s" + id, id, 0);
            for (YearMonth month : List.of(YearMonth.of(2024, 3), YearMonth.of(2024, 7))) {
                feeds.add("points", id + ",s" + id + "," + month.atDay(1) + ",150");
                lots.add(new ModelLot(id, month, 150));
            }
        }
        load(feeds);
        IDS.forEach(this::givePassword);
    }

    /** The history stops short of December, whose review is not the model's business. */
    private void closeMonth(SplittableRandom random) {
        if (now.getMonth() == Month.DECEMBER) {
            return;
        }
        Feeds feeds = new Feeds();
        for (String id : IDS) {
            int score = 10 * random.nextInt(12);
            feeds.charges("s" + id, now.toString(), now.toString(), score * 50);
            scored.put(new Bill(id, now), score);
            lots.add(new ModelLot(id, now.plusMonths(1), score));
        }
        corrected.forEach((bill, score) -> lotOf(bill).left += Math.max(0, score - scored.get(bill)));
        corrected.forEach((bill, score) -> {
            long fall = Math.max(0, scored.put(bill, score) - score);
            long own = Math.min(fall, lotOf(bill).left);
            lotOf(bill).left -= own;
            debts.merge(account(bill.owner()), fall - own - total(draw(bill.owner(), fall - own)), Long::sum);
        });
        corrected.clear();
        repay();
        load(feeds);
        now = now.plusMonths(1);
        clock.setDay(now.atDay(10).toString());
        close(now.minusMonths(1).toString());
    }

    private void buy(String id, long points) {
        boolean possible = !blocked.contains(account(id)) && points <= modelBalance(id);
        RedemptionResult outcome = spend(id, points);
        assertThat(outcome instanceof RedemptionResult.Completed).isEqualTo(possible);
        if (possible) {
            sales.add(new Sale(id, outcome, draw(id, points)));
        }
    }

    private void giveBack(SplittableRandom random) {
        if (sales.isEmpty()) {
            return;
        }
        Sale sale = sales.remove(random.nextInt(sales.size()));
        long points = 1 + random.nextLong(total(sale.draws()));
        assertThat(reverse(sale.outcome(), points)).isInstanceOf(RedemptionResult.Completed.class);
        List<ModelLot> drawn = new ArrayList<>(sale.draws().keySet());
        Collections.reverse(drawn);
        for (ModelLot lot : drawn) {
            long back = Math.min(points, sale.draws().get(lot));
            lot.left += back;
            points -= back;
        }
        repay();
    }

    private void correct(Bill bill, int score) {
        if (scored.containsKey(bill)) {
            force(new Feeds()
                    .charges(
                            "s" + bill.owner(),
                            bill.month().toString(),
                            bill.month().toString(),
                            score * 50));
            corrected.put(bill, score);
        }
    }

    private void blockOrReplace(String id) {
        boolean wasBlocked = !blocked.add(account(id));
        signedIn(id).confirm("/cards/" + accountCard(id).card().id() + (wasBlocked ? "/replace" : "/block"));
        if (wasBlocked) {
            blocked.remove(account(id));
        }
    }

    private void unifyOnce(int step) {
        if (!unified && step > 15) {
            unify(signedIn(ANNA), ANNA_TOO);
            unified = true;
            blocked.clear();
            debts.merge(ANNA, requireNonNullElse(debts.remove(ANNA_TOO), 0L), Long::sum);
            repay();
        }
    }

    private void repay() {
        debts.replaceAll((id, debt) -> debt - total(draw(id, debt)));
    }

    private Map<ModelLot, Long> draw(String id, long points) {
        Map<ModelLot, Long> draws = new LinkedHashMap<>();
        for (ModelLot lot : usable(id)) {
            draws.put(lot, Math.min(lot.left, points - total(draws)));
            lot.left -= draws.get(lot);
        }
        return draws;
    }

    private long modelBalance(String id) {
        return usable(id).stream().mapToLong(lot -> lot.left).sum() - debts.getOrDefault(account(id), 0L);
    }

    private List<ModelLot> usable(String id) {
        return lots.stream()
                .filter(lot -> account(lot.owner).equals(account(id))
                        && !lot.credited.plusMonths(24).isBefore(now))
                .sorted(comparing((ModelLot lot) -> lot.credited).thenComparing(lot -> lot.owner))
                .toList();
    }

    private ModelLot lotOf(Bill bill) {
        return lots.stream()
                .filter(lot -> lot.owner.equals(bill.owner())
                        && lot.credited.equals(bill.month().plusMonths(1)))
                .findFirst()
                .orElseThrow();
    }

    private String account(String id) {
        return unified ? ANNA : id;
    }

    private static long total(Map<ModelLot, Long> draws) {
        return draws.values().stream().mapToLong(Long::longValue).sum();
    }
}
