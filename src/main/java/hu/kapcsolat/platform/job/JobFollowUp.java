package hu.kapcsolat.platform.job;

import java.util.Optional;

/** Lets a feature put a button on a job's page. Its label is the message {@code job.<code>.next}. */
public interface JobFollowUp {

    /** Returns the path that the button posts to, if this job has a next step. */
    Optional<String> nextStep(Job job);
}
