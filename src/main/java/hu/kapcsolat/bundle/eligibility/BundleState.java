package hu.kapcsolat.bundle.eligibility;

import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Names;

public enum BundleState {
    /** It is ordered, but has never met all its conditions. */
    WAITING,
    /** Only an installation is missing. */
    PENDING,
    ACTIVE,
    PAUSED,
    ENDED;

    /** Returns the state that follows this one on a day with that assessment. */
    BundleState next(Assessment assessment) {
        boolean started = this == ACTIVE || this == PAUSED;
        if (assessment.fails(Condition.Effect.ENDS)) {
            return this == WAITING ? WAITING : ENDED;
        }
        if (assessment.fails(Condition.Effect.BLOCKS)) {
            return started ? ENDED : WAITING;
        }
        if (assessment.fails(Condition.Effect.PAUSES)) {
            return started || !assessment.fails(Condition.Effect.DELAYS) ? PAUSED : WAITING;
        }
        return assessment.fails(Condition.Effect.DELAYS) ? PENDING : ACTIVE;
    }

    public boolean givesDiscount() {
        return this == PENDING || this == ACTIVE;
    }

    /** A live bundle holds its members, so no other bundle of its scheme can have them. */
    public boolean isLive() {
        return givesDiscount() || this == PAUSED;
    }

    public String code() {
        return Names.code(this);
    }

    public Phrase label() {
        return Phrase.of("bundle.state", this);
    }
}
