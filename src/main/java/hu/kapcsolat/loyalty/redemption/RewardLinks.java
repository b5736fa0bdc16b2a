package hu.kapcsolat.loyalty.redemption;

import static java.nio.charset.StandardCharsets.UTF_8;

import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.loyalty.standing.AccountCard;
import hu.kapcsolat.loyalty.standing.AccountStanding;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.Link;
import java.net.URLEncoder;
import java.util.List;

/** The ways from other pages and from mails to spending. Each names its account, so that no other one pays. */
public final class RewardLinks {
    private RewardLinks() {}

    public static String rewardsOf(Account account) {
        return "/rewards?account=" + URLEncoder.encode(account.key(), UTF_8);
    }

    /** Returns what the holder can do about points that are to expire. If they cannot spend, that is to see to the cause. */
    public static List<Link> waysToKeepPoints(AccountStanding standing) {
        AccountCard card = standing.card().orElse(null);
        if (card == null) {
            return List.of(new Link("/#levels", Phrase.of("attention.frozen.action")));
        }
        Link spend = new Link(rewardsOf(standing.account()), Phrase.of("expiry.use-now"));
        return DeclineReason.of(card)
                .map(reason -> Obstacle.of(reason, card))
                .map(obstacle -> List.of(new Link(obstacle.link(), obstacle.action())))
                .orElseGet(() -> standing.standingOrder().isOffered()
                        ? List.of(
                                spend, new Link(StandingOrderService.pageOf(card), Phrase.of("expiry.standing-order")))
                        : List.of(spend));
    }
}
