package hu.kapcsolat.platform.job;

/** Tells whether a dry run's report still holds. */
public interface DataVersion {
    /** The name under which a job's arguments keep it. */
    String ARGUMENT = "data_version";

    /** Returns a text that changes whenever bulk work has changed the data. */
    String current();
}
