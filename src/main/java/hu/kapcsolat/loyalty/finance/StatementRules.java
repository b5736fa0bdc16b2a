package hu.kapcsolat.loyalty.finance;

import static java.util.Comparator.comparing;

import hu.kapcsolat.loyalty.ledger.LedgerEntryRepository;
import hu.kapcsolat.loyalty.programme.Programme;
import hu.kapcsolat.loyalty.redemption.RedemptionRepository;
import hu.kapcsolat.loyalty.redemption.RedemptionType;
import hu.kapcsolat.platform.text.Names;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * Draws up a month's statement. Each item is all that the ledger has of it through the month, less what earlier statements have shown. So
 * an entry that comes too late for its own month is in the next statement, and none is ever missed or shown twice.
 */
record StatementRules(List<LedgerEntryRepository.EntrySum> ledger, List<RedemptionRepository.SalesSum> sales) {
    private static final String MOVED = "moved";

    /** {@code bonuses} is the part of the month's credits that campaigns added. */
    List<MonthTotal> of(YearMonth month, List<MonthTotal> earlier, long bonuses, Programme programme) {
        Map<StatementItem, Long> points = new EnumMap<>(StatementItem.class);
        ledger.stream()
                .filter(sum -> sum.month() == null || !sum.month().isAfter(month))
                .forEach(sum -> points.merge(StatementItem.of(sum), sum.points(), Long::sum));
        long closing = points.values().stream().mapToLong(Long::longValue).sum();
        points.replaceAll((item, all) -> all
                - earlier.stream()
                        .filter(total -> total.is(item) && total.subject().isEmpty())
                        .mapToLong(MonthTotal::points)
                        .sum());

        List<MonthTotal> totals = new ArrayList<>();
        BiFunction<StatementItem, Long, MonthTotal> valued = (item, count) ->
                total(month, Names.code(item), "", count, programme.worth(count).value());
        totals.add(valued.apply(StatementItem.CLOSING, closing));
        points.forEach((item, count) -> totals.add(valued.apply(item, count)));

        Map<StatementItem, Long> moved =
                new EnumMap<>(Map.of(StatementItem.EARNED, -bonuses, StatementItem.CAMPAIGNS, bonuses));
        for (RedemptionRepository.SalesSum sold :
                sales.stream().filter(sum -> sum.month().equals(month)).toList()) {
            if (sold.type() == RedemptionType.OFFER || sold.type() == RedemptionType.TILL) {
                moved.merge(
                        sold.type() == RedemptionType.OFFER ? StatementItem.SPENT_OFFER : StatementItem.SPENT_TILL,
                        -sold.points(),
                        Long::sum);
                moved.merge(StatementItem.SPENT_BILL_CREDIT, sold.points(), Long::sum);
            }
            if (!sold.partnerId().isEmpty()) {
                totals.add(total(
                        month,
                        sold.type() == RedemptionType.TILL ? MonthTotal.PARTNER_SPENT : MonthTotal.PARTNER_RETURNED,
                        sold.partnerId(),
                        sold.points(),
                        sold.forints()));
            }
        }
        MonthTotal before = earlier.stream()
                .filter(total -> total.is(StatementItem.CLOSING))
                .max(comparing(MonthTotal::month))
                .orElse(null);
        if (before == null) {
            long carried = points.getOrDefault(StatementItem.CARRIED_OVER, 0L);
            moved.putAll(Map.of(StatementItem.OPENING, carried, StatementItem.CARRIED_OVER, -carried));
        } else {
            long was = before.forints().longValue();
            totals.add(total(month, Names.code(StatementItem.OPENING), "", before.points(), was));
            totals.add(total(
                    month,
                    Names.code(StatementItem.REVALUED),
                    "",
                    0,
                    programme.worth(before.points()).value() - was));
        }
        moved.forEach((item, count) -> totals.add(total(
                month, Names.code(item), MOVED, count, programme.worth(count).value())));
        return totals;
    }

    private static MonthTotal total(YearMonth month, String item, String subject, long points, long forints) {
        return new MonthTotal(month, item, subject, points, BigDecimal.valueOf(forints));
    }
}
