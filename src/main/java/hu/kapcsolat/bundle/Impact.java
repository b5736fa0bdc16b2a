package hu.kapcsolat.bundle;

import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.offer.Edition;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.programme.Months;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What a change does to a household's monthly total, its bundles and its other discounts. */
public record Impact(List<Total> totals, List<Turn> turns, List<Phrase> notes) {

    public record Total(YearMonth month, BigDecimal before, BigDecimal after) {
        public BigDecimal difference() {
            return after.subtract(before);
        }
    }

    /** A turn in a bundle's life that would not come otherwise. */
    public record Turn(
            String name, LocalDate day, BundleState state, List<Phrase> reasons, List<Edition.Perk> chargeable) {
        public Phrase text() {
            return Phrase.of("impact", state, name, day);
        }
    }

    /** Totals run from the month of the first day through the one after the last, so a whole month is always among them. */
    public static Impact of(Pricing before, Pricing after, Portfolio household, LocalDate first, LocalDate last) {
        List<Total> totals = new Months(
                        YearMonth.from(first), YearMonth.from(last).plusMonths(1))
                .each().stream()
                        .map(month -> new Total(
                                month,
                                Bill.of(before, household, month).payable(),
                                Bill.of(after, household, month).payable()))
                        .toList();
        List<Turn> turns = before.bundlesOf(household, first).stream()
                .flatMap(old -> newTurns(old, after.bundle(old.order().id()).orElseThrow(), household))
                .toList();
        YearMonth settled = YearMonth.from(last).plusMonths(1);
        Stream<Phrase> lasting = after.bundlesOf(household, first).stream()
                .filter(bundle -> bundle.on(settled.atDay(1)).state().givesDiscount()
                        && turns.stream().noneMatch(turn -> turn.name().equals(bundle.name())))
                .map(bundle -> Phrase.of("impact.lasts", bundle.name()));
        return new Impact(
                totals,
                turns,
                Stream.concat(lasting, discounts(before, after, household, settled).stream())
                        .toList());
    }

    /** A lower total can hide that the services which stay get less off. */
    private static List<Phrase> discounts(Pricing before, Pricing after, Portfolio household, YearMonth month) {
        List<Phrase> changes = new ArrayList<>();
        for (String id : household.customerIds()) {
            int was = before.multiService().percentOf(id, month.atDay(1));
            int becomes = after.multiService().percentOf(id, month.atDay(1));
            if (was != becomes) {
                changes.add(Phrase.of("impact.percent", was, becomes));
            }
        }
        BigDecimal was = Bill.of(before, household, month).saving();
        BigDecimal becomes = Bill.of(after, household, month).saving();
        if (was.compareTo(becomes) != 0) {
            changes.add(Phrase.of("impact.saving", Phrase.forints(was), Phrase.forints(becomes)));
        }
        return changes;
    }

    private static Stream<Turn> newTurns(Bundle old, Bundle changed, Portfolio household) {
        return changed.history().stream()
                .filter(phase -> old.history().stream()
                        .noneMatch(known -> known.from().equals(phase.from()) && known.state() == phase.state()))
                .map(phase -> new Turn(
                        changed.name(),
                        phase.from(),
                        phase.state(),
                        phase.assessment().unmet().stream()
                                .filter(Condition::isAboutContract)
                                .map(condition -> condition.seenBy(household).reason())
                                .toList(),
                        phase.state() == BundleState.ENDED ? phase.assessment().chargeableAfter() : List.of()));
    }
}
