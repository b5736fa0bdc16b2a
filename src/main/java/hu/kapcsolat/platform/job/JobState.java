package hu.kapcsolat.platform.job;

public enum JobState {
    RUNNING,
    DONE,
    FAILED,
    INTERRUPTED
}
