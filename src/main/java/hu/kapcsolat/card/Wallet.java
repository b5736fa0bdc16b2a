package hu.kapcsolat.card;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;

import hu.kapcsolat.customer.Account;
import hu.kapcsolat.customer.UnitId;
import hu.kapcsolat.level.Levels;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The live cards of some units, oldest first. */
public final class Wallet {
    private static final Comparator<Card> FIRST_CHOICE =
            comparing(Card::blocked).thenComparingLong(Card::id);

    private final Map<UnitId, List<Card>> byUnit;

    public Wallet(List<Card> cards) {
        byUnit = cards.stream().collect(groupingBy(Card::unit));
    }

    /** What it takes for an account to have exactly the card it is due. */
    public record Change(
            @Nullable Card kept,
            List<Card> stopped,
            @Nullable CardKind issued) {}

    public Optional<Card> of(Account account, Levels levels) {
        return Optional.ofNullable(changeFor(account, levels).kept());
    }

    /** When two unified accounts join, the older Premium card stays, unless it is blocked. */
    public Change changeFor(Account account, Levels levels) {
        CardKind due = CardKind.dueTo(account, levels).orElse(null);
        List<Card> live = new ArrayList<>();
        account.units().forEach(unit -> live.addAll(byUnit.getOrDefault(unit.id(), List.of())));
        live.sort(FIRST_CHOICE);
        Card kept = live.stream().filter(card -> card.kind() == due).findFirst().orElse(null);
        live.removeIf(card -> card.equals(kept));
        return new Change(kept, live, kept == null ? due : null);
    }
}
