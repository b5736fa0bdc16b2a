package hu.kapcsolat.closing;

import hu.kapcsolat.customer.Charges;
import hu.kapcsolat.platform.Refusal;
import hu.kapcsolat.platform.Today;
import hu.kapcsolat.programme.Months;
import hu.kapcsolat.scoring.ClosedMonths;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Works out which months a close covers, and refuses before anything is changed. */
@Component
class OpenMonths {
    private final ClosedMonths closedMonths;
    private final Charges charges;
    private final Today today;

    OpenMonths(ClosedMonths closedMonths, Charges charges, Today today) {
        this.closedMonths = closedMonths;
        this.charges = charges;
        this.today = today;
    }

    /** The months that are over and not yet closed. */
    List<YearMonth> all() {
        return closedMonths
                .finished()
                .map(closed -> closed.last().plusMonths(1))
                .or(charges::earliestMonth)
                .map(first -> new Months(first, today.month().minusMonths(1)).each())
                .orElse(List.of());
    }

    /** Empty if the month is closed already. */
    List<YearMonth> through(YearMonth last) {
        if (!last.isBefore(today.month())) {
            throw new Refusal("Cannot close " + last + ": the month is not over (today is " + today.date() + ").");
        }
        Optional<Months> closed = closedMonths.finished();
        if (closed.isPresent() && last.isBefore(closed.get().first())) {
            throw new Refusal("Cannot close " + last + ": months close in order, and the first was "
                    + closed.get().first() + ".");
        }
        YearMonth first = closed.map(months -> months.last().plusMonths(1))
                .or(() -> charges.earliestMonth().filter(earliest -> !earliest.isAfter(last)))
                .orElse(last);
        List<YearMonth> open = new Months(first, last).each();
        for (YearMonth month : open) {
            if (!charges.existFor(month)) {
                throw new Refusal(
                        "Cannot close " + month + ": it has no charges. Import them first. Nothing was closed.");
            }
        }
        return open;
    }
}
