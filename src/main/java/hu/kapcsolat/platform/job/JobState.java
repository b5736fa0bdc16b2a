package hu.kapcsolat.platform.job;

public enum JobState {
    RUNNING,
    DONE,
    /** It was refused until somebody confirms it. */
    UNCONFIRMED,
    FAILED,
    INTERRUPTED
}
