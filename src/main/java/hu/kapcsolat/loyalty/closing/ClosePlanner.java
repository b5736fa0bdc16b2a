package hu.kapcsolat.loyalty.closing;

import hu.kapcsolat.customer.billing.ChargeRepository;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.time.MonthRange;
import hu.kapcsolat.platform.time.Today;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Works out which months a close covers, and refuses before anything is changed. */
@Component
class ClosePlanner {
    private static final int LEAST_PERCENT_KEPT = 80;
    private static final int FEWEST_MISSING_ROWS = 5;

    private final ClosedMonthRepository closedMonths;
    private final ChargeRepository charges;
    private final Today today;

    ClosePlanner(ClosedMonthRepository closedMonths, ChargeRepository charges, Today today) {
        this.closedMonths = closedMonths;
        this.charges = charges;
        this.today = today;
    }

    /** Returns the months that are over and not yet closed. */
    List<YearMonth> all() {
        return closedMonths
                .finished()
                .map(closed -> closed.last().plusMonths(1))
                .or(charges::earliestMonth)
                .map(first -> new MonthRange(first, today.month().minusMonths(1)).each())
                .orElse(List.of());
    }

    /** Returns the open months through this one, which are none if it is closed already. */
    List<YearMonth> through(YearMonth last) {
        if (!last.isBefore(today.month())) {
            throw new RefusalException(
                    "Cannot close " + last + ": the month is not over (today is " + today.date() + ").");
        }
        Optional<MonthRange> closed = closedMonths.finished();
        if (closed.isPresent() && last.isBefore(closed.get().first())) {
            throw new RefusalException("Cannot close " + last + ": months close in order, and the first was "
                    + closed.get().first() + ".");
        }
        YearMonth first = closed.map(months -> months.last().plusMonths(1))
                .or(() -> charges.earliestMonth().filter(earliest -> !earliest.isAfter(last)))
                .orElse(last);
        List<YearMonth> open = new MonthRange(first, last).each();
        for (YearMonth month : open) {
            if (!charges.existFor(month)) {
                throw new RefusalException(
                        "Cannot close " + month + ": it has no charges. Import them first. Nothing was closed.");
            }
        }
        return open;
    }

    /**
     * Describes each month that has far fewer charge rows than the one before. A month whose close has begun has passed
     * this check already.
     */
    List<String> gapsThrough(YearMonth last) {
        Optional<YearMonth> begun = closedMonths.unfinished().map(ClosedMonthRepository.UnfinishedClose::month);
        return through(last).stream()
                .filter(month -> !begun.equals(Optional.of(month)))
                .flatMap(month -> gapIn(month).stream())
                .toList();
    }

    private Optional<String> gapIn(YearMonth month) {
        long before = charges.countFor(month.minusMonths(1));
        long rows = charges.countFor(month);
        boolean gap = before - rows >= FEWEST_MISSING_ROWS && rows * 100 < before * LEAST_PERCENT_KEPT;
        if (!gap) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "%s has %s, and %s had %,d.",
                month,
                Progress.count(rows, "charge row"),
                month.minusMonths(1),
                before));
    }
}
