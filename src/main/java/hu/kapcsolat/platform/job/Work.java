package hu.kapcsolat.platform.job;

import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.audit.Actor;
import hu.kapcsolat.platform.form.Answers;

/** Long work that a page can start. A feature declares it as a bean, so that any node can carry it out from its arguments. */
public interface Work {
    enum Mode {
        TRIAL,
        REAL,
        /** A person has said that what was questioned is meant. */
        FORCED
    }

    JobType type();

    /** Returns the type of its jobs in that mode. */
    default JobType typeOf(Mode mode) {
        return type();
    }

    void run(Answers arguments, Mode mode, Actor actor, Progress progress);
}
