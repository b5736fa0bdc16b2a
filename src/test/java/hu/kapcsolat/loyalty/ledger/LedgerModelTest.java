package hu.kapcsolat.loyalty.ledger;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.loyalty.redemption.RedemptionResult;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.SpendingTest;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random histories of two IDs, against a model that knows only lots, debts and who is unified. */
class LedgerModelTest extends SpendingTest {
    private static final List<String> IDS = List.of(ANNA, ANNA_TOO);

    private static final Comparator<ModelLot> SOONEST_FIRST =
            comparing((ModelLot lot) -> lot.credited).thenComparing(lot -> lot.owner);

    private static final class ModelLot {
        final String owner;
        final YearMonth credited;
        long left;

        ModelLot(String owner, YearMonth credited, long left) {
            this.owner = owner;
            this.credited = credited;
            this.left = left;
        }

        boolean isUsableIn(YearMonth month) {
            return !credited.plusMonths(24).isBefore(month);
        }
    }

    private static final class Sale {
        final String buyer;
        final long points;
        final Map<ModelLot, Long> draws = new LinkedHashMap<>();
        RedemptionResult outcome;
        long unpaid;

        Sale(String buyer, long points) {
            this.buyer = buyer;
            this.points = points;
        }
    }

    private record Bill(String owner, YearMonth month) {}

    private final List<ModelLot> lots = new ArrayList<>();
    private final List<Sale> owing = new ArrayList<>();
    private final Map<Bill, Integer> scored = new HashMap<>();
    private final Map<Bill, Integer> corrected = new HashMap<>();
    private final List<Sale> sales = new ArrayList<>();
    private final Set<String> blocked = new HashSet<>();
    private YearMonth now = YearMonth.of(2026, 1);
    private boolean unified;

    /** All that has happened. A correction takes the model through it again from the start. */
    private final List<Runnable> history = new ArrayList<>();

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
                happen(() -> lots.add(new ModelLot(id, month, 150)));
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
            Bill bill = new Bill(id, now);
            scored.put(bill, score);
            happen(() -> lots.add(new ModelLot(id, bill.month().plusMonths(1), scored.get(bill))));
        }
        YearMonth closed = now;
        happen(() -> repay(closed));
        replay();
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
            Sale sale = new Sale(id, points);
            sale.outcome = outcome;
            sales.add(sale);
            YearMonth month = now;
            happen(() -> {
                sale.draws.clear();
                sale.unpaid = points;
                owing.add(sale);
                repay(month);
            });
        }
    }

    private void giveBack(SplittableRandom random) {
        if (sales.isEmpty()) {
            return;
        }
        Sale sale = sales.remove(random.nextInt(sales.size()));
        long points = 1 + random.nextLong(sale.points);
        assertThat(reverse(sale.outcome, points)).isInstanceOf(RedemptionResult.Completed.class);
        YearMonth month = now;
        happen(() -> {
            long left = points - Math.min(points, sale.unpaid);
            sale.unpaid -= points - left;
            List<ModelLot> drawn = sale.draws.keySet().stream()
                    .sorted(SOONEST_FIRST.reversed())
                    .toList();
            for (ModelLot lot : drawn) {
                long back = Math.min(left, sale.draws.get(lot));
                lot.left += lot.isUsableIn(month) ? back : 0;
                left -= back;
            }
            repay(month);
        });
        // A return of a purchase that was made before a repair is put on the right lots by the next one.
        repair();
        replay();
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
            blocked.clear();
            YearMonth month = now;
            happen(() -> {
                unified = true;
                repay(month);
            });
        }
    }

    private void happen(Runnable step) {
        history.add(step);
        step.run();
    }

    private void replay() {
        scored.putAll(corrected);
        lots.clear();
        owing.clear();
        unified = false;
        history.forEach(Runnable::run);
    }

    private void repay(YearMonth month) {
        for (Sale sale : owing) {
            for (ModelLot lot : usable(sale.buyer, month)) {
                long taken = Math.min(lot.left, sale.unpaid);
                lot.left -= taken;
                sale.unpaid -= taken;
                sale.draws.merge(lot, taken, Long::sum);
            }
        }
    }

    private long modelBalance(String id) {
        return usable(id, now).stream().mapToLong(lot -> lot.left).sum()
                - owing.stream()
                        .filter(sale -> account(sale.buyer).equals(account(id)))
                        .mapToLong(sale -> sale.unpaid)
                        .sum();
    }

    private List<ModelLot> usable(String id, YearMonth month) {
        return lots.stream()
                .filter(lot -> account(lot.owner).equals(account(id)) && lot.isUsableIn(month))
                .sorted(SOONEST_FIRST)
                .toList();
    }

    private String account(String id) {
        return unified ? ANNA : id;
    }
}
