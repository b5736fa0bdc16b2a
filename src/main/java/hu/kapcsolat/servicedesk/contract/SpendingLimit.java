package hu.kapcsolat.servicedesk.contract;

import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.customer.billing.Invoice;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.MonthRange;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;

/** The net amount that a contract can run up in a month before it is billed early (fixed-line terms, 10.3). */
public record SpendingLimit(BigDecimal net, Phrase why) {
    private static final BigDecimal BASIC = BigDecimal.valueOf(10_000);
    private static final int NEW_MONTHS = 4;
    private static final int REMINDER_MONTHS = 6;
    private static final int AVERAGED_MONTHS = 3;
    private static final int RAISE_PERCENT = 30;

    static SpendingLimit of(Contract contract, List<Invoice> bills, LocalDate today) {
        if (!contract.begunBy(today.minusMonths(NEW_MONTHS))) {
            return new SpendingLimit(BASIC, Phrase.of("limit.new", NEW_MONTHS));
        }
        if (bills.stream()
                .anyMatch(bill ->
                        bill.remindedOn() != null && bill.remindedOn().isAfter(today.minusMonths(REMINDER_MONTHS)))) {
            return new SpendingLimit(BASIC, Phrase.of("limit.reminded", REMINDER_MONTHS));
        }
        MonthRange recent = MonthRange.endingWith(YearMonth.from(today).minusMonths(1), AVERAGED_MONTHS);
        Collection<BigDecimal> paid = bills.stream()
                .filter(bill -> recent.contains(bill.month()) && bill.isPaidOnTime(today))
                .collect(toMap(Invoice::month, Invoice::net, BigDecimal::add))
                .values();
        if (paid.isEmpty()) {
            return new SpendingLimit(BASIC, Phrase.of("limit.no-bills", AVERAGED_MONTHS));
        }
        BigDecimal total =
                paid.stream().reduce(BigDecimal.ZERO, BigDecimal::add).max(BigDecimal.ZERO);
        boolean raised = contract.begunBy(today.minusYears(1).minusDays(1))
                && bills.stream().noneMatch(bill -> bill.isLate(today));
        return new SpendingLimit(
                total.multiply(BigDecimal.valueOf(raised ? 100 + RAISE_PERCENT : 100))
                        .divide(BigDecimal.valueOf(100L * paid.size()), 0, RoundingMode.HALF_UP),
                Phrase.of(
                        raised ? "limit.raised" : "limit.average", Phrase.forints(total), paid.size(), RAISE_PERCENT));
    }
}
