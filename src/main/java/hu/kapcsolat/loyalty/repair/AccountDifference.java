package hu.kapcsolat.loyalty.repair;

import static hu.kapcsolat.platform.Loops.any;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.card.Card;
import hu.kapcsolat.loyalty.ledger.Balance;
import hu.kapcsolat.loyalty.ledger.RepairPoster;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.programme.Points;
import hu.kapcsolat.platform.i18n.Phrase;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What a repair did to one account, in words for the operator and for the subscriber.
 * @param reference that of the repair, which a household shares
 * @param scores how many of its monthly scores changed
 */
record AccountDifference(
        Account account,
        String reference,
        AccountState before,
        AccountState after,
        List<RepairPoster.Posted> entries,
        long scores) {
    /** Whether there is anything for the subscriber to hear of. */
    boolean isNews() {
        return !entries.isEmpty() || !relevelled().isEmpty() || hasNewCard();
    }

    boolean isEmpty() {
        return !isNews() && scores == 0;
    }

    long points() {
        return after.balance().points() - before.balance().points();
    }

    /** Whether it took points or a level. */
    boolean isLoss() {
        return isNews()
                && (points() < 0
                        || any(
                                account.units(),
                                unit -> before.levels()
                                        .of(unit)
                                        .isAbove(after.levels().of(unit))));
    }

    /** Returns the balance and the levels alone. */
    List<Phrase> outline() {
        return Stream.concat(Stream.of(headline()), levelLines()).toList();
    }

    private Stream<Phrase> levelLines() {
        return relevelled().stream()
                .map(unit -> Phrase.of(
                        before.levels().of(unit) == after.levels().of(unit) ? "repair.level.past" : "repair.level",
                        name(unit),
                        before.levels().of(unit).label(),
                        after.levels().of(unit).label()));
    }

    private Phrase headline() {
        String name = account.isUnified()
                ? account.customerIds().stream().map(CustomerId::value).collect(joining(" + "))
                : name(account.lead());
        return Phrase.of(
                "repair.account",
                name,
                before.balance().points(),
                after.balance().points(),
                points());
    }

    List<Phrase> report() {
        List<Phrase> lines = new ArrayList<>();
        lines.add(headline());
        for (RepairPoster.Posted entry : entries) {
            Phrase what = entry.month() == null
                    ? entry.type().label()
                    : Phrase.of("repair.month", entry.month().toString());
            lines.add(Phrase.of("repair.entry", what, entry.points()));
        }
        SortedMap<LocalDate, Long> was = byLastDay(before);
        SortedMap<LocalDate, Long> now = byLastDay(after);
        Stream.concat(was.keySet().stream(), now.keySet().stream())
                .distinct()
                .sorted()
                .filter(day -> !Objects.equals(was.get(day), now.get(day)))
                .forEach(day -> lines.add(
                        Phrase.of("repair.lot", day.toString(), was.getOrDefault(day, 0L), now.getOrDefault(day, 0L))));
        levelLines().forEach(lines::add);
        if (hasNewCard()) {
            lines.add(Phrase.of("repair.card", cards(before), cards(after)));
        }
        if (scores > 0) {
            lines.add(Phrase.of("repair.scores", scores));
        }
        return lines;
    }

    List<Phrase> news() {
        List<Phrase> lines = new ArrayList<>();
        lines.add(Phrase.of(
                points() == 0 ? "repair.news.same" : "repair.news.balance",
                account.label(),
                Points.inWords(before.balance().points()),
                Points.inWords(after.balance().points())));
        if (after.balance().debt() > before.balance().debt()) {
            lines.add(Phrase.of("repair.news.debt"));
        }
        for (Unit unit : relevelled()) {
            Level level = after.levels().of(unit);
            if (before.levels().of(unit) != level) {
                lines.add(Phrase.of(
                        level == Level.NONE ? "repair.news.no-level" : "repair.news.level",
                        unit.label(),
                        level.label()));
            }
        }
        if (hasNewCard()) {
            lines.add(Phrase.of(
                    after.cards().filedUnder(account).isEmpty() ? "repair.news.no-card" : "repair.news.card",
                    cards(after)));
        }
        return lines;
    }

    private List<Unit> relevelled() {
        return account.units().stream()
                .filter(unit -> !before.levels().agreesWith(after.levels(), unit))
                .toList();
    }

    private boolean hasNewCard() {
        return !before.cards().filedUnder(account).stream()
                .map(Card::id)
                .toList()
                .equals(after.cards().filedUnder(account).stream().map(Card::id).toList());
    }

    private Phrase cards(AccountState state) {
        List<Phrase> types = state.cards().filedUnder(account).stream()
                .map(card -> card.type().label())
                .toList();
        return types.isEmpty() ? Phrase.of("repair.card.none") : Phrase.listOf(types);
    }

    private SortedMap<LocalDate, Long> byLastDay(AccountState state) {
        return state.balance().expiries().stream()
                .collect(toMap(Balance.Expiry::lastDay, Balance.Expiry::points, Long::sum, TreeMap::new));
    }

    private static String name(Unit unit) {
        return (unit.id().customerId() + " " + unit.id().contractKey()).strip();
    }
}
