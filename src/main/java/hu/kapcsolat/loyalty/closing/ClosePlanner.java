package hu.kapcsolat.loyalty.closing;

import static java.util.stream.Collectors.joining;

import hu.kapcsolat.customer.billing.ChargeRepository;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.MonthRange;
import hu.kapcsolat.platform.time.Today;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.stereotype.Component;

/** Works out which months a close covers, and refuses before anything is changed. */
@Component
class ClosePlanner {
    private static final int MOST_PERCENT_MISSING = 2;

    /** Once billing has gone on to the next month, nothing more of this one is on its way, and a few gaps are real. */
    private static final int MOST_PERCENT_MISSING_FOR_GOOD = 5;

    private static final int FEWEST_MISSING = 5;
    private static final int MOST_ROWS_NAMED = 10;
    private static final int STRAY_GAP_MONTHS = 3;

    private final ClosedMonthRepository closedMonths;
    private final ChargeRepository charges;
    private final Today today;

    ClosePlanner(ClosedMonthRepository closedMonths, ChargeRepository charges, Today today) {
        this.closedMonths = closedMonths;
        this.charges = charges;
        this.today = today;
    }

    YearMonth lastMonthOver() {
        return today.month().minusMonths(1);
    }

    /** Returns the months that are over and not yet closed. */
    List<YearMonth> all() {
        return closedMonths
                .finished()
                .map(closed -> closed.last().plusMonths(1))
                .or(charges::earliestMonth)
                .map(first -> new MonthRange(first, lastMonthOver()).each())
                .orElse(List.of());
    }

    /** Returns the open months, from the first on, that have all their bills: by billing's word, or because few enough are missing. */
    List<YearMonth> billed(YearMonth last, Set<YearMonth> declaredComplete) {
        List<YearMonth> open = all();
        List<YearMonth> unbroken = open.stream().takeWhile(charges::existFor).toList();
        // A mistyped month would be the first one for good.
        if (!closedMonths.anyBegun() && open.stream().skip(unbroken.size()).anyMatch(charges::existFor)) {
            return List.of();
        }
        return unbroken.stream()
                .takeWhile(month -> !month.isAfter(last)
                        && (declaredComplete.contains(month) || gapIn(month).isEmpty()))
                .toList();
    }

    /** Returns the open months through this one, which are none if it is closed already. */
    List<YearMonth> through(YearMonth last) {
        if (!last.isBefore(today.month())) {
            throw new RefusalException(
                    Phrase.of("close.not-over", last.toString(), today.date().toString()));
        }
        Optional<MonthRange> closed = closedMonths.finished();
        if (closed.isPresent() && last.isBefore(closed.get().first())) {
            throw new RefusalException(Phrase.of(
                    "close.order", last.toString(), closed.get().first().toString()));
        }
        YearMonth first = closed.map(months -> months.last().plusMonths(1))
                .or(() -> charges.earliestMonth().filter(earliest -> !earliest.isAfter(last)))
                .orElse(last);
        List<YearMonth> open = new MonthRange(first, last).each();
        for (YearMonth month : open) {
            if (!charges.existFor(month)) {
                throw new RefusalException(Phrase.of(
                        "close.no-charges",
                        month.toString(),
                        closed.isEmpty() && month.isAfter(first) && standsAlone(first)
                                ? strayRows(first)
                                : Phrase.text("")));
            }
        }
        return open;
    }

    /**
     * Describes each month that lacks the bills of too many contracts. A month whose close has begun has passed
     * this check already.
     */
    List<Phrase> gapsThrough(YearMonth last) {
        Optional<YearMonth> begun = closedMonths.unfinished().map(ClosedMonthRepository.UnfinishedClose::month);
        return through(last).stream()
                .filter(month -> !begun.equals(Optional.of(month)))
                .flatMap(month -> gapIn(month).stream())
                .toList();
    }

    /** The first close starts with the earliest bill, so one mistyped month makes it ask for all the months between. */
    private Phrase strayRows(YearMonth first) {
        List<ContractId> contracts = charges.billedIn(first, MOST_ROWS_NAMED + 1);
        String named =
                contracts.stream().limit(MOST_ROWS_NAMED).map(ContractId::value).collect(joining(", "));
        return Phrase.of("close.stray", first.toString(), named + (contracts.size() > MOST_ROWS_NAMED ? ", …" : ""));
    }

    /** Whether later bills exist, and only after a long gap. A month that has merely not come yet says nothing against the first. */
    private boolean standsAlone(YearMonth first) {
        return new MonthRange(first.plusMonths(1), today.month())
                .each().stream()
                        .filter(charges::existFor)
                        .findFirst()
                        .filter(next -> next.isAfter(first.plusMonths(STRAY_GAP_MONTHS)))
                        .isPresent();
    }

    private Optional<Phrase> gapIn(YearMonth month) {
        ChargeRepository.Coverage bills = charges.coverageOf(month);
        int mostPercent = charges.existFor(month.plusMonths(1)) ? MOST_PERCENT_MISSING_FOR_GOOD : MOST_PERCENT_MISSING;
        if (bills.missing() < FEWEST_MISSING || bills.missing() * 100 <= bills.expected() * mostPercent) {
            return Optional.empty();
        }
        return Optional.of(Phrase.of(
                "close.gap",
                month.toString(),
                bills.missing(),
                bills.expected(),
                month.minusMonths(1).toString()));
    }
}
