package hu.kapcsolat.bundle.eligibility;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.platform.i18n.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a bundle asks for, and whether it is met.
 *
 * @param reason what is wrong, when it is not met
 * @param remedy how to put it right
 * @param aboutCustomerId whose contract it concerns; the detail is for that household only
 */
public record Condition(
        Phrase text,
        boolean met,
        Phrase reason,
        Phrase remedy,
        Effect effect,
        @Nullable CustomerId aboutCustomerId) {

    /** What it does to the bundle while it is not met. */
    public enum Effect {
        NONE,
        PAUSES,
        DELAYS,
        /** There is no discount until it is met, and a bundle that has been active ends. */
        BLOCKS,
        /** It acts as {@code BLOCKS} does, and ends a pending bundle too. */
        ENDS
    }

    /**
     * The condition's texts are the messages {@code condition.<name>}, {@code condition.<name>.reason} and {@code
     * condition.<name>.remedy}.
     */
    public static Condition of(String name, boolean met, Object... arguments) {
        String key = "condition." + name;
        return new Condition(
                Phrase.of(key, arguments),
                met,
                Phrase.of(key + ".reason", arguments),
                Phrase.of(key + ".remedy", arguments),
                Effect.BLOCKS,
                null);
    }

    Condition otherwise(Effect other) {
        return new Condition(text, met, reason, remedy, other, aboutCustomerId);
    }

    Condition because(Phrase other) {
        return new Condition(text, met, other, remedy, effect, aboutCustomerId);
    }

    Condition about(Contract contract) {
        return new Condition(text, met, reason, remedy, effect, contract.customerId());
    }

    /** Returns the condition as the household may see it, without another customer's plan, debt or suspension. */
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
                        Phrase.of("condition.other.remedy"),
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
