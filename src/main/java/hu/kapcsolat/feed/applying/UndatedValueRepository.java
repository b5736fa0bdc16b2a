package hu.kapcsolat.feed.applying;

import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.staging.Origin;
import hu.kapcsolat.feed.staging.StagingRepository;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Keeps the former values of the columns that have no date, so that a new one reaches back only as far as its row says. */
@Repository
class UndatedValueRepository {

    /** Until a month is closed, a new value counts for all of them. */
    private static final LocalDate BEFORE_ALL = LocalDate.of(1900, 1, 1);

    private static final String SUBJECT =
            "t.customer_id = d.customer_id AND t.contract_id = d.contract_id AND t.field = d.field";

    /** These are the rows {@code t} that the rows in {@code dated} replace. */
    static final String REPLACED =
            "dated d STRAIGHT_JOIN former_value t ON " + SUBJECT + " AND t.last_month >= d.last_month";

    private final JdbcClient jdbc;

    UndatedValueRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /**
     * Fills the temporary table {@code dated} with the value that each staged change leaves behind, and returns how many
     * there are. A row that changes nothing is among them if its {@code valid_from} dates an earlier change further back.
     *
     * @param tables the numbers of those that have the column
     */
    int findChanges(FeedLayout layout, FeedColumn column, List<Integer> tables, @Nullable YearMonth lastClosed) {
        jdbc.sql("CREATE OR REPLACE TEMPORARY TABLE dated (redated BOOLEAN) SELECT * FROM former_value LIMIT 0")
                .update();
        return jdbc.sql("""
                INSERT INTO dated (customer_id, contract_id, field, last_month, value, redated)
                SELECT customer_id, contract_id, field, last_month, IFNULL((
                    SELECT t.value FROM former_value t WHERE %1$s AND t.last_month >= d.last_month ORDER BY t.last_month LIMIT 1), was), redated
                FROM (SELECT t.customer_id, %2$s contract_id, '%3$s' field, IFNULL(CAST(t.%3$s AS CHAR), '') was, s.%3$s <=> t.%3$s redated,
                             IFNULL(LAST_DAY(valid_from - INTERVAL 2 MONTH) + INTERVAL 1 DAY, CAST(:closed AS DATE)) last_month
                      FROM staged s STRAIGHT_JOIN %4$s t USING (%5$s)
                      WHERE NOT s.%3$s <=> t.%3$s OR valid_from IS NOT NULL AND origin >> %6$d IN (:tables)) d
                WHERE NOT redated OR EXISTS (SELECT 1 FROM former_value t WHERE %1$s AND t.last_month > d.last_month)""".formatted(
                                SUBJECT,
                                StagingRepository.keys(layout).equals("contract_id") ? "t.contract_id" : "''",
                                column.stored(),
                                layout.table(),
                                StagingRepository.keys(layout),
                                Origin.LINE_BITS))
                .param("closed", lastClosed == null ? BEFORE_ALL : lastClosed.atDay(1))
                .param("tables", tables)
                .update();
    }

    /** Stores the rows of {@code dated}, and returns how many of them only date an earlier change. */
    long store(int importId) {
        jdbc.sql("DELETE t FROM " + REPLACED).update();
        jdbc.sql("""
                INSERT INTO former_value (customer_id, contract_id, field, last_month, value, added_by)
                SELECT customer_id, contract_id, field, last_month, value, ? FROM dated""").param(importId).update();
        return jdbc.sql("SELECT COUNT(*) FROM dated WHERE redated")
                .query(Long.class)
                .single();
    }

    int deleteAddedBy(int importId) {
        return jdbc.sql("DELETE FROM former_value WHERE added_by = ?")
                .param(importId)
                .update();
    }
}
