package hu.kapcsolat.platform.database;

/** A repository fragment for aggregates that choose their own ID, which {@code save} would take for stored ones. */
public interface Upsertable<T> {

    T insert(T aggregate);

    /** Inserts the aggregate, or overwrites the one with its ID. */
    T upsert(T aggregate);
}
