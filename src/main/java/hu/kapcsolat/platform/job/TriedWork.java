package hu.kapcsolat.platform.job;

import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.i18n.Phrase;
import java.util.Optional;

/** Work that is first tried. The dry run's report is its review, and that page offers the real run.  */
public interface TriedWork extends Work {

    /** Another dry run that may succeed where one has failed. */
    record Retry(Phrase label, Answers arguments) {}

    /** Its button on the dry run's page is the message {@code job.<code>.next}. */
    JobType trialType();

    @Override
    default JobType typeOf(Mode mode) {
        return mode == Mode.TRIAL ? trialType() : type();
    }

    /** Returns why it can no longer be tried or done at all. */
    default Optional<Phrase> obstacle(Answers arguments) {
        return Optional.empty();
    }

    default Optional<Retry> retry(Job failed) {
        return Optional.empty();
    }
}
