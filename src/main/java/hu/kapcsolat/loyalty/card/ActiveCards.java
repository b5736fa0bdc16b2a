package hu.kapcsolat.loyalty.card;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.loyalty.level.LevelHistory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The live cards of some units, oldest first. */
public final class ActiveCards {
    private static final Comparator<Card> FIRST_CHOICE =
            comparing(Card::blocked).thenComparingLong(Card::id);

    private final Map<UnitId, List<Card>> byUnit;

    public ActiveCards(List<Card> cards) {
        byUnit = cards.stream().collect(groupingBy(Card::unit));
    }

    public Optional<Card> of(Account account, LevelHistory levels) {
        return Optional.ofNullable(changeFor(account, levels).kept());
    }

    /** Returns the cards that are filed under the account's units, whether or not it is due them. */
    public List<Card> filedUnder(Account account) {
        List<Card> live = new ArrayList<>();
        account.units().forEach(unit -> live.addAll(byUnit.getOrDefault(unit.id(), List.of())));
        return live;
    }

    /** When two unified accounts join, the older Premium card stays, unless it is blocked. */
    public CardUpdate changeFor(Account account, LevelHistory levels) {
        CardType due = CardType.dueTo(account, levels).orElse(null);
        List<Card> live = filedUnder(account);
        live.sort(FIRST_CHOICE);
        Card kept = live.stream().filter(card -> card.type() == due).findFirst().orElse(null);
        live.removeIf(card -> card.equals(kept));
        return new CardUpdate(kept, live, kept == null ? due : null);
    }
}
