package hu.kapcsolat.platform.job;

/** Tells whether a dry run's report still holds. */
public interface DataVersion {
    /** Returns a text that changes whenever bulk work has changed the data. */
    String current();
}
