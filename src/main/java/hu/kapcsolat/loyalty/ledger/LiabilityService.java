package hu.kapcsolat.loyalty.ledger;

import hu.kapcsolat.platform.database.TransactionRunner;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/**
 * Tells how many points all customers hold together, without reading their lots. Every posting records its effect on
 * the totals in its own transaction, so they are exact, and {@code check} verifies them.
 */
@Component
public class LiabilityService {

    private final LiabilityRepository changes;
    private final TransactionRunner transactions;

    LiabilityService(LiabilityRepository changes, TransactionRunner transactions) {
        this.changes = changes;
        this.transactions = transactions;
    }

    public Balance on(LocalDate day) {
        SortedMap<LocalDate, Long> byLastDay = new TreeMap<>();
        long debt = 0;
        for (LiabilityRepository.Change total : changes.totals()) {
            if (total.usableThrough() == null) {
                debt = total.points();
            } else {
                byLastDay.put(total.usableThrough(), total.points());
            }
        }
        return Balance.of(byLastDay, debt, day);
    }

    /** Replaces the recorded changes by their sums, which keeps the table to a few dozen rows. */
    public void compact() {
        transactions.run(() -> changes.add(changes.takeUnsummed().stream()));
    }

    void record(List<Posting> postings) {
        changes.add(postings.stream().flatMap(LiabilityService::changesOf));
    }

    /** Returns the last days, up to this one, for which any lot still holds points. */
    List<LocalDate> lastDaysWithPointsThrough(LocalDate day) {
        return changes.totals().stream()
                .flatMap(total -> Stream.ofNullable(total.usableThrough()))
                .filter(lastDay -> !lastDay.isAfter(day))
                .toList();
    }

    private static Stream<LiabilityRepository.Change> changesOf(Posting posting) {
        List<LiabilityRepository.Change> changes =
                new ArrayList<>(List.of(new LiabilityRepository.Change(null, posting.debt())));
        if (posting.lot() != null) {
            changes.add(new LiabilityRepository.Change(
                    posting.lot().usableThrough(), posting.lot().points()));
        }
        posting.movements()
                .forEach(movement -> changes.add(
                        new LiabilityRepository.Change(movement.lot().usableThrough(), movement.points())));
        return changes.stream();
    }
}
