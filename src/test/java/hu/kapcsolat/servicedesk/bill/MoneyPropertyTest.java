package hu.kapcsolat.servicedesk.bill;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.ServiceDeskTest;
import hu.kapcsolat.support.Visitor;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToLongFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each forint that a dispute wins is either off the debt or on its way, never both, and billing is told of it once. */
class MoneyPropertyTest extends ServiceDeskTest {
    private static final long GROSS = 12_700;
    private static final List<String> MONTHS = List.of("2026-08", "2026-09", "2026-10");

    private static final class Expected {
        long credited;
        long setOff;
        long promised;
        boolean paid;

        long disputable() {
            return Math.max(0, GROSS - credited - setOff - promised);
        }

        long owed() {
            return paid ? 0 : Math.max(0, GROSS - credited - setOff);
        }

        void win(long forints) {
            setOff += paid ? 0 : forints;
            promised += paid ? forints : 0;
        }
    }

    private record Won(String reference, String month, long claimed, long upheld) {}

    private final Map<String, Expected> bills = MONTHS.stream().collect(toMap(identity(), any -> new Expected()));
    private final Deque<Won> reopenable = new ArrayDeque<>();

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void theDebtThePromisesAndTheExportAddUp(long seed) {
        Random random = new Random(seed);
        Feeds feeds = new Feeds().person(ANNA).sim("m", ANNA);
        MONTHS.forEach(month -> feeds.add("charges", charge(month, "")));
        startWith(feeds);

        for (int step = 0; step < 16; step++) {
            String month = MONTHS.get(random.nextInt(MONTHS.size()));
            Expected bill = bills.get(month);
            switch (random.nextInt(7)) {
                case 0 -> {
                    int hundreds = 1 + random.nextInt(40);
                    force(new Feeds()
                            .add(
                                    "invoices",
                                    "CR-%d,m,%s,%d,,%d".formatted(step, month, -100 * hundreds, -127 * hundreds)));
                    bill.credited += 127L * hundreds;
                }
                case 1 -> {
                    // A payment of today earns no interest.
                    force(new Feeds().add("charges", charge(month, "2026-12-10")));
                    bill.paid = true;
                }
                case 2, 3 -> reopen(random);
                default -> dispute(month, 1 + random.nextInt(6000), random);
            }
            Visitor.Answer page = signedIn(ANNA).get("/bills");
            assertThat(sumOf(page.page().select("#debt .figure").eachText()))
                    .as("the debt after step %d", step)
                    .isEqualTo(total(Expected::owed));
            assertThat(sumOf(page.page().select("#coming .amount").eachText()))
                    .as("on its way after step %d", step)
                    .isEqualTo(total(one -> one.promised));
            assertThat(sumOf(List.of(payouts().split(",", -1))))
                    .as("exported after step %d", step)
                    .isEqualTo(total(one -> one.promised + one.setOff));
        }
        assertThat(payouts()).isNotEmpty();
    }

    private void dispute(String month, long claimed, Random random) {
        Visitor.Answer filed = signedIn(ANNA)
                .post(
                        "/services/m/dispute?confirm=",
                        "invoice",
                        month,
                        "item",
                        "Roaming",
                        "amount",
                        Long.toString(claimed),
                        "description",
                        "No",
                        "settlement",
                        random.nextBoolean() ? "credit" : "repayment");
        assertThat(filed.status()).isEqualTo(claimed <= bills.get(month).disputable() ? 302 : 422);
        if (filed.location() != null) {
            uphold(new Won(filed.reference(), month, claimed, 0), 1 + random.nextLong(claimed));
        }
    }

    private void reopen(Random random) {
        Won won = reopenable.poll();
        if (won != null) {
            signedIn(ANNA).post("/requests/" + won.reference() + "/reopen", "message", "There is more");
            uphold(
                    won,
                    random.nextLong(1
                            + Math.min(
                                    won.claimed() - won.upheld(),
                                    bills.get(won.month()).disputable())));
        }
    }

    private void uphold(Won before, long more) {
        take(before.reference(), "resolve", "upheld", Long.toString(before.upheld() + more));
        bills.get(before.month()).win(more);
        reopenable.add(new Won(before.reference(), before.month(), before.claimed(), before.upheld() + more));
    }

    private long total(ToLongFunction<Expected> part) {
        return bills.values().stream().mapToLong(part).sum();
    }

    private static long sumOf(List<String> amounts) {
        return amounts.stream()
                .mapToLong(text -> Long.parseLong("0" + text.replaceAll("\\D", "")))
                .sum();
    }

    private static String charge(String month, String paidOn) {
        return month + ",m,10000,," + GROSS + ",,2026-11-20,," + paidOn;
    }
}
