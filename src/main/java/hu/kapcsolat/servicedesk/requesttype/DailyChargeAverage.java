package hu.kapcsolat.servicedesk.requesttype;

import hu.kapcsolat.customer.billing.Invoice;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.MonthRange;
import hu.kapcsolat.servicedesk.request.Subscription;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;

/** What a fault's penalty is reckoned from: gross charges over so many days. */
record DailyChargeAverage(BigDecimal gross, long days, Phrase source) {
    private static final int MONTHS = 6;

    /**
     * Averages the six months before the report's, as far as the contract was billed in them. It needs their gross
     * amounts.
     */
    static Optional<DailyChargeAverage> of(Subscription subscription, YearMonth reported) {
        MonthRange window = MonthRange.endingWith(reported.minusMonths(1), MONTHS);
        List<Invoice> bills = subscription.invoices().in(window);
        if (bills.isEmpty() || bills.stream().anyMatch(bill -> bill.gross() == null)) {
            return Optional.empty();
        }
        MonthRange billed =
                new MonthRange(bills.get(bills.size() - 1).month(), bills.get(0).month());
        long days =
                billed.days().stream().filter(subscription.contract()::begunBy).count();
        BigDecimal gross = bills.stream().map(Invoice::gross).reduce(BigDecimal.ZERO, BigDecimal::add);
        return days == 0
                ? Optional.empty()
                : Optional.of(new DailyChargeAverage(
                        gross,
                        days,
                        Phrase.of("fault.base", Phrase.forints(gross), days, billed.first(), billed.last())));
    }

    static DailyChargeAverage entered(long forints) {
        return new DailyChargeAverage(BigDecimal.valueOf(forints), 1, Phrase.of("fault.base.entered"));
    }

    Phrase perDay() {
        return Phrase.of("format.forints", gross.divide(BigDecimal.valueOf(days), 2, RoundingMode.HALF_UP));
    }
}
