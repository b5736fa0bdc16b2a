package hu.kapcsolat.loyalty.finance;

import static java.util.stream.Collectors.groupingBy;

import hu.kapcsolat.platform.text.Names;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A closed month's stored totals, as finance reads them. */
record MonthStatement(YearMonth month, List<MonthTotal> totals) {
    record Line(String item, long points, long forints) {}

    /** What the operator owes a partner for the month. Its returns count as positive. */
    record PartnerNet(String partnerId, long spent, long returned, long points, long forints) {}

    public List<Line> lines() {
        return Arrays.stream(StatementItem.values())
                .filter(item -> !item.isRare() || line(item).forints() != 0)
                .map(this::line)
                .toList();
    }

    public long closing() {
        return line(StatementItem.CLOSING).points();
    }

    /** Of the points that were spent or expired, this percentage expired. */
    public long expiredPercent() {
        long expired = -line(StatementItem.EXPIRED).points();
        long spent = -Stream.of(
                        StatementItem.SPENT_BILL_CREDIT,
                        StatementItem.SPENT_OFFER,
                        StatementItem.SPENT_TILL,
                        StatementItem.RETURNED)
                .mapToLong(item -> line(item).points())
                .sum();
        return expired <= 0 ? 0 : Math.round(100.0 * expired / (expired + Math.max(0, spent)));
    }

    public List<PartnerNet> partners() {
        return totals.stream()
                .filter(total -> List.of(MonthTotal.PARTNER_SPENT, MonthTotal.PARTNER_RETURNED)
                        .contains(total.item()))
                .collect(groupingBy(MonthTotal::subject, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(own -> {
                    Line net = sum("", own.getValue().stream());
                    long spent = sum(
                                    "",
                                    own.getValue().stream()
                                            .filter(total -> total.item().equals(MonthTotal.PARTNER_SPENT)))
                            .points();
                    return new PartnerNet(own.getKey(), spent, spent - net.points(), net.points(), net.forints());
                })
                .toList();
    }

    public List<MonthTotal> discounts() {
        return totals.stream()
                .filter(total -> total.item().equals(MonthTotal.DISCOUNT))
                .toList();
    }

    private Line line(StatementItem item) {
        return sum(Names.code(item), totals.stream().filter(total -> total.is(item)));
    }

    private static Line sum(String item, Stream<MonthTotal> parts) {
        return parts.map(total -> new Line(item, total.points(), total.forints().longValue()))
                .reduce(
                        new Line(item, 0, 0),
                        (one, other) -> new Line(item, one.points() + other.points(), one.forints() + other.forints()));
    }
}
