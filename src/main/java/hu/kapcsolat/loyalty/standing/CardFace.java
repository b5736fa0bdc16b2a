package hu.kapcsolat.loyalty.standing;

import hu.kapcsolat.loyalty.card.Card;
import hu.kapcsolat.platform.i18n.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * What a drawn card shows.
 *
 * @param style its CSS classes
 * @param level set on a joint card, whose kind does not tell it
 */
public record CardFace(String style, Phrase kind, @Nullable Phrase level, String number, String holder, Phrase expiry) {

    public static CardFace of(AccountCard held, String number) {
        Card card = held.card();
        return new CardFace(
                card.type().code() + (card.blocked() ? " blocked" : ""),
                card.type().label(),
                held.account().isUnified()
                        ? Phrase.of("card.level", held.level().label())
                        : null,
                number,
                held.account().cardHolder().orElseThrow().customer().name(),
                Phrase.of("format.short-month", new Object[] {
                    card.expires().getMonth(), Integer.toString(card.expires().getYear())
                }));
    }
}
