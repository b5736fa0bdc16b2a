package hu.kapcsolat.feed.checking;

import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.staging.Feed;
import hu.kapcsolat.feed.staging.Origin;
import hu.kapcsolat.feed.staging.RowFinding;
import hu.kapcsolat.feed.staging.RowRule;
import hu.kapcsolat.feed.staging.StagingRepository;
import java.time.LocalDate;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Compares any feed's staged rows with each other, and with what is stored. */
@Repository
class RowCheckRepository {

    private final JdbcClient jdbc;
    private final StagingRepository staging;

    RowCheckRepository(JdbcClient jdbc, StagingRepository staging) {
        this.jdbc = jdbc;
        this.staging = staging;
    }

    /** The stored rows that the staged ones leave out: how many they are, and the first keys. */
    record MissingRows(long count, List<String> keys) {}

    List<RowFinding> findRepeats(FeedLayout layout) {
        return staging.find(
                "",
                "import.notice.repeated",
                "SELECT MAX(origin), MIN(origin) earlier FROM staged GROUP BY %s HAVING COUNT(*) > 1"
                        .formatted(StagingRepository.keys(layout)));
    }

    List<RowFinding> findDaysAfter(FeedColumn column, LocalDate day) {
        return RowRule.where(
                        column.name(),
                        "import.notice.far-day",
                        column.stored(),
                        "%s > '%s' AND YEAR(%1$s) < 9999".formatted(column.stored(), day))
                .findIn(staging);
    }

    MissingRows findMissingRows(Feed feed, int most) {
        FeedLayout layout = feed.layout();
        String missing = " FROM %s t LEFT JOIN staged s USING (%s) WHERE s.origin IS NULL AND %s AND NOT (%s)"
                .formatted(
                        layout.table(),
                        StagingRepository.keys(layout),
                        feed.expectedIfComplete(),
                        staging.erasedCondition(feed, "t").orElse("FALSE"));
        return new MissingRows(
                jdbc.sql("SELECT COUNT(*)" + missing).query(Long.class).single(),
                jdbc.sql("SELECT " + StagingRepository.keyText(layout, "t") + missing + " LIMIT " + most)
                        .query((row, n) -> row.getString(1))
                        .list());
    }

    /** It stops counting at {@code most}, since the table may hold years of bills. */
    long countStoredValues(FeedLayout layout, FeedColumn column, long most) {
        return jdbc.sql("SELECT COUNT(*) FROM (SELECT 1 FROM %s WHERE %s IS NOT NULL LIMIT ?) filled"
                        .formatted(layout.table(), column.stored()))
                .param(most)
                .query(Long.class)
                .single();
    }

    long countChangedBy(FeedLayout layout, int table) {
        return jdbc.sql("SELECT COUNT(*) FROM staged STRAIGHT_JOIN %s USING (%s) WHERE origin >> %d = ?"
                        .formatted(layout.table(), StagingRepository.keys(layout), Origin.LINE_BITS))
                .param(table)
                .query(Long.class)
                .single();
    }
}
