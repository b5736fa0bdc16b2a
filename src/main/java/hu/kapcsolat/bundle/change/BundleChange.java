package hu.kapcsolat.bundle.change;

import hu.kapcsolat.bundle.order.BundleOrder;
import hu.kapcsolat.platform.i18n.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * A change request worked out: the order as it would be, or why it cannot be made.
 *
 * @param question what the review page says will happen
 * @param sent an invitation to send
 * @param answered an invitation that this uses up
 */
record BundleChange(
        BundleOrder after,
        Phrase question,
        @Nullable Phrase objection,
        @Nullable Invitation sent,
        @Nullable Invitation answered) {

    static BundleChange to(BundleOrder after, String name, Object... arguments) {
        return new BundleChange(after, Phrase.of("change." + name, arguments), null, null, null);
    }

    /** Returns what the members are told afterwards. */
    Phrase news() {
        return new Phrase(question.key() + ".done", question.arguments());
    }

    /** Whether it brings a number into a calling group, or invites one. */
    boolean isJoining() {
        return question.key().matches("change\\.(join.*|invite)");
    }

    /** Adds the objection if the condition holds. An earlier objection stands. */
    BundleChange refusedIf(boolean condition, Phrase why) {
        return condition && objection == null ? new BundleChange(after, question, why, sent, answered) : this;
    }

    BundleChange sending(Invitation invitation) {
        return new BundleChange(after, question, objection, invitation, answered);
    }

    BundleChange answering(Invitation invitation) {
        return new BundleChange(after, question, objection, sent, invitation);
    }
}
