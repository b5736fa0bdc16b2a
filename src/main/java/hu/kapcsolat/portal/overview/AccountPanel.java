package hu.kapcsolat.portal.overview;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.loyalty.ledger.Balance;
import hu.kapcsolat.loyalty.level.LevelOutlook;
import hu.kapcsolat.loyalty.programme.Points;
import hu.kapcsolat.loyalty.standing.AccountCard;
import hu.kapcsolat.loyalty.standing.CardFace;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One account on the overview.
 *
 * @param points set if the household has several accounts
 * @param nextExpiry set if it is not the household's next
 * @param earnsNothing it has a card although its bills bring no points
 */
record AccountPanel(
        Phrase name,
        @Nullable Phrase points,
        @Nullable Phrase nextExpiry,
        @Nullable CardFace card,
        List<UnitRow> units,
        boolean earnsNothing,
        String unitKey) {

    /** A unit is named only in a joint account. */
    public record UnitRow(@Nullable Phrase name, String style, Phrase level, List<LevelOutlook.Milestone> steps) {}

    /** A unit, by which a large household's panels are paged. An account that has none left to show gets a line without one. */
    record Line(AccountSummary summary, @Nullable LevelOutlook outlook) {
        String searchText() {
            return (outlook == null ? summary.account().lead() : outlook.unit()).searchText();
        }
    }

    static List<Line> linesOf(List<AccountSummary> accounts) {
        return accounts.stream()
                .flatMap(one -> one.outlooks().isEmpty()
                        ? Stream.of(new Line(one, null))
                        : one.outlooks().stream().map(outlook -> new Line(one, outlook)))
                .toList();
    }

    static List<AccountPanel> all(List<Line> lines, Balance household, boolean several) {
        return lines.stream()
                .collect(groupingBy(line -> line.summary().account().key(), LinkedHashMap::new, toList()))
                .values()
                .stream()
                .map(own -> of(
                        own.get(0).summary(),
                        own.stream()
                                .flatMap(line -> Stream.ofNullable(line.outlook()))
                                .toList(),
                        household,
                        several))
                .toList();
    }

    private static AccountPanel of(
            AccountSummary summary, List<LevelOutlook> outlooks, Balance household, boolean several) {
        Account account = summary.account();
        AccountCard card = summary.card();
        Balance.Expiry next = summary.balance().nextExpiry();
        return new AccountPanel(
                account.label(),
                several ? Points.inWords(summary.balance().points()) : null,
                next == null || next.equals(household.nextExpiry())
                        ? null
                        : Phrase.of("format.labelled", Phrase.of("overview.next-expiry"), Glance.inWords(next)),
                card == null ? null : CardFace.of(card, card.card().number().toString()),
                outlooks.stream()
                        .map(outlook -> new UnitRow(
                                account.isUnified() ? outlook.unit().label() : null,
                                Names.code(outlook.level()),
                                outlook.level().label(),
                                outlook.steps()))
                        .toList(),
                card != null && !account.canEarn(),
                account.lead().id().key());
    }
}
