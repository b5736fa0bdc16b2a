package hu.kapcsolat.bundle.pricing;

import hu.kapcsolat.loyalty.finance.FinanceService;
import hu.kapcsolat.loyalty.finance.MonthTotal;
import hu.kapcsolat.loyalty.finance.MonthTotalRepository;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.time.MonthRange;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/** Adds up each kind of discount for the month's statement. Pricing everybody takes about as long as a close, so it is done once, afterwards. */
@Component
public class DiscountTotals {
    private static final int MONTHS_COUNTED = 12;
    private static final Map<String, Function<ContractFee, BigDecimal>> KINDS = Map.of(
            "term",
            ContractFee::termDiscount,
            "bundle",
            ContractFee::bundleDiscount,
            "multi_service",
            ContractFee::multiServiceDiscount);

    private final DiscountsExport discounts;
    private final FinanceService finance;
    private final MonthTotalRepository totals;
    private final ClosedMonthRepository closedMonths;
    private final TransactionRunner transactions;

    DiscountTotals(
            DiscountsExport discounts,
            FinanceService finance,
            MonthTotalRepository totals,
            ClosedMonthRepository closedMonths,
            TransactionRunner transactions) {
        this.discounts = discounts;
        this.finance = finance;
        this.totals = totals;
        this.closedMonths = closedMonths;
        this.transactions = transactions;
    }

    /** Completes the statements of the last year's closed months, newest first. */
    public void countMissing() {
        closedMonths.finished().ifPresent(closed -> {
            finance.drawUpThrough(closed.last());
            closed.each().stream()
                    .sorted(Comparator.reverseOrder())
                    .limit(MONTHS_COUNTED)
                    .forEach(this::count);
        });
    }

    public void writeTo(CsvOutput csv, YearMonth month) {
        finance.requireClosed(month);
        count(month);
        csv.row("month", "kind", "forints");
        stored(month).forEach(total -> csv.row(month, total.subject(), total.forints()));
    }

    private void count(YearMonth month) {
        if (stored(month).isEmpty()) {
            Map<String, BigDecimal> sums = new ConcurrentHashMap<>();
            discounts.forEachFee(
                    month,
                    fee -> KINDS.forEach((kind, column) -> sums.merge(kind, column.apply(fee), BigDecimal::add)));
            transactions.bulk(() -> totals.add(KINDS.keySet().stream()
                    .sorted()
                    .map(kind -> new MonthTotal(
                            month, MonthTotal.DISCOUNT, kind, 0, sums.getOrDefault(kind, BigDecimal.ZERO)))
                    .toList()));
        }
    }

    private List<MonthTotal> stored(YearMonth month) {
        return totals.findIn(MonthRange.of(month)).stream()
                .filter(total -> total.item().equals(MonthTotal.DISCOUNT))
                .toList();
    }
}
