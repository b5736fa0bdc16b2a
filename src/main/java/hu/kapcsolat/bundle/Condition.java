package hu.kapcsolat.bundle;

import hu.kapcsolat.customer.Contract;
import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.platform.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a bundle asks for, ticked or not.
 *
 * @param mend what is wrong and how to put it right
 * @param aboutCustomerId whose contract it concerns; the detail is for that household only
 */
public record Condition(
        Phrase text,
        boolean met,
        Phrase mend,
        Effect effect,
        @Nullable String aboutCustomerId) {

    /** What it does to the bundle while it is not met. */
    public enum Effect {
        NONE,
        PAUSES,
        DELAYS,
        /** No discount until it is met; a bundle that has been active ends. */
        BLOCKS,
        /** As BLOCKS, and a pending bundle ends too. */
        ENDS
    }

    /** Its texts are the message {@code condition.<name>} and the same key with {@code .mend}. */
    static Condition of(String name, boolean met, Object... arguments) {
        String key = "condition." + name;
        return new Condition(Phrase.of(key, arguments), met, Phrase.of(key + ".mend", arguments), Effect.BLOCKS, null);
    }

    Condition otherwise(Effect other) {
        return new Condition(text, met, mend, other, aboutCustomerId);
    }

    Condition mendedBy(Phrase other) {
        return new Condition(text, met, other, effect, aboutCustomerId);
    }

    Condition about(Contract contract) {
        return new Condition(text, met, mend, effect, contract.customerId());
    }

    /** Another customer's plan, debt or suspension is not ours to tell. */
    public Condition seenBy(Portfolio household) {
        return aboutCustomerId == null || household.has(aboutCustomerId)
                ? this
                : mendedBy(Phrase.of("condition.other.mend"));
    }
}
