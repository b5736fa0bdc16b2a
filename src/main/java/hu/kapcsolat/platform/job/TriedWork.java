package hu.kapcsolat.platform.job;

import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.audit.Actor;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.i18n.Phrase;
import java.util.Optional;

/** Work that is first tried. The dry run's report is its review, and that page offers the real run. A feature declares one as a bean. */
public interface TriedWork {
    enum Mode {
        TRIAL,
        REAL,
        /** A person has said that what the dry run questioned is meant. */
        FORCED
    }

    /** Another dry run that may succeed where one has failed. */
    record Retry(Phrase label, Answers arguments) {}

    /** Its button on the dry run's page is the message {@code job.<code>.next}. */
    JobType trialType();

    JobType type();

    void run(Answers arguments, Mode mode, Actor actor, Progress progress);

    /** Returns why it can no longer be tried or done at all. */
    default Optional<Phrase> obstacle(Answers arguments) {
        return Optional.empty();
    }

    default Optional<Retry> retry(Job failed) {
        return Optional.empty();
    }
}
