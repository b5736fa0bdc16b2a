package hu.kapcsolat.bundle.eligibility;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.platform.i18n.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a bundle asks for, ticked or not.
 *
 * @param reason what is wrong, when it is not met
 * @param mend how to put it right
 * @param aboutCustomerId whose contract it concerns; the detail is for that household only
 */
public record Condition(
        Phrase text,
        boolean met,
        Phrase reason,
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

    /** Its texts are the messages {@code condition.<name>}, and that with {@code .reason} and {@code .mend}. */
    public static Condition of(String name, boolean met, Object... arguments) {
        String key = "condition." + name;
        return new Condition(
                Phrase.of(key, arguments),
                met,
                Phrase.of(key + ".reason", arguments),
                Phrase.of(key + ".mend", arguments),
                Effect.BLOCKS,
                null);
    }

    Condition otherwise(Effect other) {
        return new Condition(text, met, reason, mend, other, aboutCustomerId);
    }

    Condition because(Phrase other) {
        return new Condition(text, met, other, mend, effect, aboutCustomerId);
    }

    Condition about(Contract contract) {
        return new Condition(text, met, reason, mend, effect, contract.customerId());
    }

    /** Another customer's plan, debt or suspension is not ours to tell. */
    public Condition seenBy(Portfolio household) {
        if (aboutCustomerId == null || household.has(aboutCustomerId)) {
            return this;
        }
        // A number that is out of a group is named, since the members know it.
        return effect == Effect.NONE
                ? because(Phrase.of("condition.other.reason"))
                : new Condition(
                        Phrase.of("condition.other"),
                        met,
                        Phrase.of("condition.other.reason"),
                        Phrase.of("condition.other.mend"),
                        effect,
                        aboutCustomerId);
    }

    public boolean isRegistration() {
        return text.key().equals("condition.registered");
    }

    public boolean isAboutContract() {
        return aboutCustomerId != null;
    }
}
