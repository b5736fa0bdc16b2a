package hu.kapcsolat.portal.overview;

import hu.kapcsolat.bundle.status.BundleView;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.notice.Notice;
import hu.kapcsolat.loyalty.card.AccountCard;
import hu.kapcsolat.loyalty.ledger.Balance;
import hu.kapcsolat.loyalty.level.SpendingEligibility;
import hu.kapcsolat.platform.i18n.Phrase;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that the overview page shows of a household. */
record Overview(
        Customer customer,
        Balance balance,
        Phrase worth,
        List<AccountStanding> standings,
        List<BundleView> bundles,
        int multiServicePercent,
        List<AttentionItem> attention,
        List<Notice> news) {

    public List<AccountCard> cards() {
        return standings.stream()
                .flatMap(standing -> Stream.ofNullable(standing.card()))
                .toList();
    }

    /** Returns why points cannot be spent, if none of them can. */
    public @Nullable Phrase pause() {
        List<SpendingEligibility> states = standings.stream()
                .filter(standing -> standing.balance().points() > 0)
                .map(AccountStanding::spending)
                .toList();
        return states.isEmpty() || states.contains(SpendingEligibility.ALLOWED)
                ? null
                : Phrase.of("spending", states.get(0));
    }

    /** Returns the first thing that a household without a card needs in order to get one. */
    public @Nullable Phrase wayToCard() {
        return standings.stream()
                .flatMap(standing -> standing.outlooks().stream())
                .map(outlook -> outlook.steps().get(0).headline())
                .findFirst()
                .orElse(null);
    }

    /** Whether the points that expire next are all covered by standing orders. */
    public boolean isNextExpirySafe() {
        Balance.Expiry next = balance.nextExpiry();
        return next != null
                && standings.stream()
                        .filter(standing -> standing.balance().expiries().stream()
                                .anyMatch(expiry -> expiry.lastDay().equals(next.lastDay())))
                        .allMatch(AccountStanding::losesNothing);
    }
}
