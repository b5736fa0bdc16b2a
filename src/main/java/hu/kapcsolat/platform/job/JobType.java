package hu.kapcsolat.platform.job;

public enum JobType {
    DRY_RUN,
    IMPORT,
    TRIAL_CLOSE,
    CLOSE
}
