package hu.kapcsolat.bundlechange;

import hu.kapcsolat.bundle.BundleOrder;
import hu.kapcsolat.platform.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * A wish worked out: the order as it would be, or why it cannot be.
 *
 * @param question what the review page says will happen
 * @param sent an invitation to send
 * @param answered an invitation that this uses up
 */
record Change(
        BundleOrder after,
        Phrase question,
        @Nullable Phrase objection,
        @Nullable Invitation sent,
        @Nullable Invitation answered) {

    static Change to(BundleOrder after, String name, Object... arguments) {
        return new Change(after, Phrase.of("change." + name, arguments), null, null, null);
    }

    /** What the members are told afterwards. */
    Phrase news() {
        return new Phrase(question.key() + ".done", question.arguments());
    }

    /** The first objection stands. */
    Change refusedIf(boolean condition, Phrase why) {
        return condition && objection == null ? new Change(after, question, why, sent, answered) : this;
    }

    Change sending(Invitation invitation) {
        return new Change(after, question, objection, invitation, answered);
    }

    Change answering(Invitation invitation) {
        return new Change(after, question, objection, sent, invitation);
    }
}
