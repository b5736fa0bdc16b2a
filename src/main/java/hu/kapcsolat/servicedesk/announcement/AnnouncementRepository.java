package hu.kapcsolat.servicedesk.announcement;

import static java.util.Comparator.comparing;

import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.Query;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.text.References;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
class AnnouncementRepository {
    private final JdbcClient jdbc;

    AnnouncementRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /**
     * How far an announcement, or its withdrawal, has got. {@code sentThrough} is null at the start, and {@code
     * stopAfter} if it goes to the end.
     */
    record Sending(
            Announcement announcement,
            @Nullable CustomerId sentThrough,
            @Nullable String stopAfter) {}

    record Listed(Announcement announcement, int recipients, boolean sending) {}

    void add(Announcement one) {
        jdbc.sql("""
                INSERT INTO announcement (reference, kind, title_en, title_hu, text_en, text_hu, announced_on, effective_on, service, sent_through)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, '')""")
                .params(
                        one.reference(),
                        one.type().code(),
                        one.title().en(),
                        one.title().hu(),
                        one.text().en(),
                        one.text().hu(),
                        one.announcedOn(),
                        one.effectiveOn())
                .param(one.service() == null ? null : Names.code(one.service()))
                .update();
    }

    /** The sending starts again from the first customer, and stops where it had got to. */
    boolean withdraw(String reference) {
        return jdbc.sql(
                                "UPDATE announcement SET withdrawn = TRUE, stop_after = sent_through, sent_through = '' WHERE reference = ? AND NOT withdrawn")
                        .param(reference)
                        .update()
                == 1;
    }

    Optional<Announcement> find(String reference) {
        return !References.isWellFormed(reference)
                ? Optional.empty()
                : jdbc.sql("SELECT * FROM announcement WHERE reference = ?")
                        .param(reference)
                        .query((row, n) -> announcement(row))
                        .optional();
    }

    /** Gives those that stand, and whose day is this one or a later, soonest first. */
    Query<List<Announcement>> findFrom(LocalDate day) {
        return Query.select(
                        jdbc,
                        "reference, kind, service, title_en, title_hu, text_en, text_hu, announced_on, effective_on, withdrawn",
                        "announcement WHERE effective_on >= :day AND NOT withdrawn",
                        Map.of("day", day),
                        (row, n) -> announcement(row))
                .map(found -> found.stream()
                        .sorted(comparing(Announcement::effectiveOn))
                        .toList());
    }

    List<Listed> findLatest(int most) {
        return jdbc.sql("SELECT * FROM announcement ORDER BY announced_on DESC, effective_on DESC LIMIT ?")
                .param(most)
                .query((row, n) ->
                        new Listed(announcement(row), row.getInt("recipients"), row.getString("sent_through") != null))
                .list();
    }

    /** Locks one that is still being sent, until the transaction ends. */
    Optional<Sending> lockUnfinished() {
        return jdbc.sql(
                        "SELECT * FROM announcement WHERE sent_through IS NOT NULL ORDER BY announced_on LIMIT 1 FOR UPDATE")
                .query((row, n) -> new Sending(
                        announcement(row),
                        CustomerColumns.customerIdOrNull(row, "sent_through"),
                        row.getString("stop_after")))
                .optional();
    }

    /** Without a customer, the sending is finished. */
    void advance(String reference, @Nullable CustomerId sentThrough, int moreRecipients) {
        jdbc.sql("UPDATE announcement SET sent_through = ?, recipients = recipients + ? WHERE reference = ?")
                .param(sentThrough)
                .params(moreRecipients, reference)
                .update();
    }

    private static Announcement announcement(ResultSet row) throws SQLException {
        return new Announcement(
                row.getString("reference"),
                Columns.constant(row, "kind", AnnouncementType.class),
                Columns.constantOrNull(row, "service", ServiceType.class),
                Columns.bilingual(row, "title"),
                Columns.bilingual(row, "text"),
                Columns.date(row, "announced_on"),
                Columns.date(row, "effective_on"),
                row.getBoolean("withdrawn"));
    }
}
