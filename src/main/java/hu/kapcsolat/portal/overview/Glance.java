package hu.kapcsolat.portal.overview;

import hu.kapcsolat.bundle.status.BundleView;
import hu.kapcsolat.loyalty.ledger.Balance;
import hu.kapcsolat.loyalty.level.SpendingEligibility;
import hu.kapcsolat.loyalty.programme.Points;
import hu.kapcsolat.loyalty.standing.AccountCard;
import hu.kapcsolat.loyalty.standing.CardFace;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.money.Forints;
import hu.kapcsolat.platform.web.Link;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The top of the overview.
 *
 * @param pause why the points cannot be spent, if none of them can
 * @param expirySafe standing orders cover all the points that expire next
 * @param noBundle what stands in place of the bundles, if there are none
 */
record Glance(
        long points,
        Phrase worth,
        boolean canSpend,
        @Nullable Phrase pause,
        Phrase nextExpiry,
        boolean expirySafe,
        Link cardPage,
        @Nullable Phrase card,
        List<BundleView> bundles,
        @Nullable Phrase noBundle) {

    static Glance of(
            Balance balance,
            Forints worth,
            List<AccountSummary> accounts,
            List<BundleView> bundles,
            int multiServicePercent) {
        Balance.Expiry next = balance.nextExpiry();
        Phrase pause = pause(accounts);
        List<AccountCard> cards = accounts.stream()
                .flatMap(account -> Stream.ofNullable(account.card()))
                .toList();
        Phrase noBundle = multiServicePercent > 0
                ? Phrase.of("overview.multi-service", multiServicePercent)
                : Phrase.of("overview.no-bundle");
        return new Glance(
                balance.points(),
                accounts.size() > 1
                        ? Phrase.of("overview.worth.accounts", worth.inWords(), accounts.size())
                        : Phrase.of("overview.worth", worth.inWords()),
                balance.points() > 0 && pause == null,
                pause,
                next == null ? Phrase.of("overview.no-expiry") : inWords(next),
                next != null && isSafe(next, accounts),
                cards.isEmpty()
                        ? new Link("/points/scores", Phrase.of("overview.no-card"))
                        : new Link("/cards", Phrase.of("overview.card")),
                cards.isEmpty() ? wayToCard(accounts) : inWords(cards),
                bundles,
                bundles.isEmpty() ? noBundle : null);
    }

    static Phrase inWords(Balance.Expiry expiry) {
        return Phrase.of("overview.expiry", Points.inWords(expiry.points()), expiry.lastDay());
    }

    private static Phrase inWords(List<AccountCard> cards) {
        if (cards.size() > 1) {
            return Phrase.of("overview.cards", cards.size());
        }
        CardFace only = CardFace.of(cards.get(0), "");
        return only.level() == null ? only.kind() : Phrase.of("format.comma", only.kind(), only.level());
    }

    private static @Nullable Phrase pause(List<AccountSummary> accounts) {
        List<SpendingEligibility> states = accounts.stream()
                .filter(account -> account.balance().points() > 0)
                .map(account -> account.standing().spending())
                .toList();
        return states.isEmpty() || states.contains(SpendingEligibility.ALLOWED)
                ? null
                : Phrase.of("spending", states.get(0));
    }

    private static @Nullable Phrase wayToCard(List<AccountSummary> accounts) {
        return accounts.stream()
                .flatMap(account -> account.outlooks().stream())
                .map(outlook -> outlook.steps().get(0).headline())
                .findFirst()
                .orElse(null);
    }

    private static boolean isSafe(Balance.Expiry next, List<AccountSummary> accounts) {
        return accounts.stream()
                .filter(account -> account.balance().expiries().stream()
                        .anyMatch(expiry -> expiry.lastDay().equals(next.lastDay())))
                .allMatch(account -> account.standing().losesNothing());
    }
}
