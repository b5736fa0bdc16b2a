package hu.kapcsolat.customer.notice;

import static hu.kapcsolat.platform.database.BatchWriter.row;
import static java.util.Comparator.comparing;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.Query;
import hu.kapcsolat.platform.i18n.BilingualText;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
class NoticeRepository {

    private final JdbcClient jdbc;
    private final BatchWriter batches;

    NoticeRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    record Row(CustomerId customerId, String reference, BilingualText text, String page) {}

    void add(List<Row> notices, LocalDate day, Instant recordedAt) {
        batches.write(
                "INSERT INTO notice (customer_id, reference, told_on, recorded_at, text_en, text_hu, page) VALUES (?, ?, ?, ?, ?, ?, ?)",
                notices,
                one -> row(
                        one.customerId(),
                        one.reference(),
                        day,
                        Columns.utc(recordedAt),
                        one.text().en(),
                        one.text().hu(),
                        one.page()));
    }

    /** Gives the notices of the days after this one, newest first. */
    Query<List<Notice>> findAfter(CustomerIds customerIds, LocalDate day) {
        return Query.select(
                        jdbc,
                        "reference, told_on, recorded_at, text_en, text_hu, page",
                        "notice WHERE customer_id IN (:ids) AND told_on > :day",
                        Map.of("ids", customerIds, "day", day),
                        NoticeRepository::notice)
                .map(found -> found.stream()
                        .sorted(comparing(Notice::recordedAt).reversed())
                        .toList());
    }

    Optional<Notice> find(CustomerIds customerIds, String reference) {
        return jdbc.sql("SELECT * FROM notice WHERE customer_id IN (:ids) AND reference = :reference LIMIT 1")
                .params(Map.of("ids", customerIds, "reference", reference))
                .query(NoticeRepository::notice)
                .optional();
    }

    private static Notice notice(ResultSet row, int rowNumber) throws SQLException {
        return new Notice(
                row.getString("reference"),
                Columns.date(row, "told_on"),
                Columns.instant(row, "recorded_at"),
                Columns.bilingual(row, "text").phrase(),
                row.getString("page"));
    }
}
