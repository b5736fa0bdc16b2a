package hu.kapcsolat.platform.database;

import org.springframework.data.jdbc.core.JdbcAggregateOperations;

/** Spring Data finds this class by its name. */
class UpsertableImpl<T> implements Upsertable<T> {

    private final JdbcAggregateOperations aggregates;

    UpsertableImpl(JdbcAggregateOperations aggregates) {
        this.aggregates = aggregates;
    }

    @Override
    public T insert(T aggregate) {
        return aggregates.insert(aggregate);
    }

    @Override
    public T upsert(T aggregate) {
        return aggregates.upsert(aggregate);
    }
}
