package hu.kapcsolat.platform.job;

import hu.kapcsolat.platform.i18n.Phrase;
import java.util.Optional;

/** Lets a feature put a button on a job's page. */
public interface JobFollowUp {

    /** It posts to the path. */
    record Button(String path, Phrase label) {}

    Optional<Button> nextStep(Job job);
}
