package hu.kapcsolat.overview;

import hu.kapcsolat.bundle.BundleView;
import hu.kapcsolat.card.HeldCard;
import hu.kapcsolat.customer.Customer;
import hu.kapcsolat.ledger.Balance;
import hu.kapcsolat.level.Spending;
import hu.kapcsolat.notification.Notices;
import hu.kapcsolat.platform.Phrase;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that the overview page shows of a household. */
record Overview(
        Customer customer,
        Balance balance,
        Phrase worth,
        List<Standing> standings,
        List<BundleView> bundles,
        int multiServicePercent,
        List<Attention> attention,
        List<Notices.Notice> news) {

    public List<HeldCard> cards() {
        return standings.stream()
                .flatMap(standing -> Stream.ofNullable(standing.card()))
                .toList();
    }

    /** Why points cannot be spent, if none of them can. */
    public @Nullable Phrase pause() {
        List<Spending> states = standings.stream()
                .filter(standing -> standing.balance().points() > 0)
                .map(Standing::spending)
                .toList();
        return states.isEmpty() || states.contains(Spending.ALLOWED) ? null : Phrase.of("spending", states.get(0));
    }

    /** For a household without a card: the first thing that its first unit needs. */
    public @Nullable Phrase wayToCard() {
        return standings.stream()
                .flatMap(standing -> standing.outlooks().stream())
                .map(outlook -> outlook.steps().get(0).headline())
                .findFirst()
                .orElse(null);
    }
}
