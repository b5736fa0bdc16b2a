package hu.kapcsolat.platform.job;

public enum JobState {
    QUEUED,
    RUNNING,
    /** It cannot go on until other work has come. */
    WAITING,
    DONE,
    /** It was refused until somebody confirms it. */
    UNCONFIRMED,
    FAILED,
    /** It was refused, and has been replaced or given up since. */
    SETTLED,
    INTERRUPTED
}
