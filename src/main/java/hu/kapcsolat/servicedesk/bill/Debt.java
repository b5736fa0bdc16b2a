package hu.kapcsolat.servicedesk.bill;

import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;

import hu.kapcsolat.customer.contract.Hold;
import hu.kapcsolat.customer.contract.HoldType;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.platform.i18n.Phrase;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a household owes past its due date, and what the terms say comes next (10.1 and 11.3).
 *
 * @param amount zero if billing has reported a debt but not the bills behind it
 */
public record Debt(BigDecimal amount, List<Phrase> bills, List<Phrase> nextSteps) {
    private static final int REMINDER_DAYS = 15;
    private static final int NOTICE_DAYS = 30;
    private static final int MOST_LISTED = 12;

    static Optional<Debt> of(Portfolio household, List<Bill> all, LocalDate today) {
        List<Bill> overdue = all.stream()
                .filter(bill -> bill.disputed().overdueOn(today).isPresent())
                .toList();
        List<Hold> holds = household.contracts().stream()
                .flatMap(contract -> contract.holds().stream())
                .filter(hold -> hold.covers(today))
                .toList();
        boolean restricted = holds.stream().anyMatch(Hold::isRestrictionForDebt);
        if (overdue.isEmpty() && !restricted && holds.stream().noneMatch(hold -> hold.type() == HoldType.OVERDUE)) {
            return Optional.empty();
        }
        Optional<LocalDate> reminded = overdue.stream()
                .flatMap(bill -> Stream.ofNullable(bill.invoice().remindedOn()))
                .min(naturalOrder());
        List<Phrase> steps = new ArrayList<>();
        steps.add(reminded.map(day -> Phrase.of("debt.reminded", day, day.plusDays(REMINDER_DAYS), REMINDER_DAYS))
                .orElse(Phrase.of("debt.reminder", REMINDER_DAYS)));
        Optional<LocalDate> afterBoth = reminded.map(day -> day.plusDays(2L * REMINDER_DAYS));
        steps.add(
                restricted
                        ? Phrase.of("debt.restricted")
                        : afterBoth
                                .map(day -> Phrase.of("debt.restriction.after", day))
                                .orElse(Phrase.of("debt.restriction")));
        steps.add(Phrase.of("debt.notice", NOTICE_DAYS));
        return Optional.of(new Debt(
                overdue.stream()
                        .flatMap(bill -> bill.disputed().overdueOn(today).stream())
                        .reduce(BigDecimal.ZERO, BigDecimal::add),
                listed(overdue),
                steps));
    }

    private static List<Phrase> listed(List<Bill> overdue) {
        List<Phrase> lines = new ArrayList<>(overdue.stream()
                .limit(MOST_LISTED)
                .map(bill -> Phrase.of(
                        "debt.bill",
                        bill.contract().label(),
                        bill.invoice().month(),
                        requireNonNull(bill.invoice().dueOn())))
                .toList());
        if (overdue.size() > MOST_LISTED) {
            lines.add(Phrase.of("debt.more", overdue.size() - MOST_LISTED));
        }
        return lines;
    }
}
