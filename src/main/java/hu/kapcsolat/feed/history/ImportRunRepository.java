package hu.kapcsolat.feed.history;

import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.time.Today;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * The list of imports. A run is stored before its transaction begins, so that one which is refused or killed is listed
 * too.
 */
@Repository
public class ImportRunRepository {
    private static final int LONGEST_FILE_LIST = 500;

    private final JdbcClient jdbc;
    private final Today today;

    ImportRunRepository(JdbcClient jdbc, Today today) {
        this.jdbc = jdbc;
        this.today = today;
    }

    /** The latest import that brought a feed, and how many rows of it there were. */
    public record LastImport(ImportRun run, long rows) {}

    public int begin(ImportKind kind, String files) {
        return jdbc.sql("""
                INSERT INTO import_run (kind, state, started_at, files, changed_rows)
                VALUES (?, 'unfinished', ?, LEFT(?, ?), 0) RETURNING id""")
                .params(Names.code(kind), Columns.utc(today.now()), files, LONGEST_FILE_LIST)
                .query(Integer.class)
                .single();
    }

    public void addCount(int id, FeedType feed, long rows, long added) {
        jdbc.sql("INSERT INTO import_count (import_id, feed, row_count, added) VALUES (?, ?, ?, ?)")
                .params(id, feed.code(), rows, added)
                .update();
    }

    public void addFiles(int id, List<String> digests) {
        digests.forEach(digest -> jdbc.sql("INSERT IGNORE INTO import_file (digest, import_id) VALUES (?, ?)")
                .params(digest, id)
                .update());
    }

    public void addNotices(int id, List<Long> fingerprints) {
        fingerprints.forEach(digest -> jdbc.sql("INSERT IGNORE INTO import_notice (digest, import_id) VALUES (?, ?)")
                .params(digest, id)
                .update());
    }

    /** Returns the fingerprints of the notices that imports have given, unless they were undone. */
    public LongStream findNotices() {
        return jdbc
                .sql(
                        "SELECT digest FROM import_notice JOIN import_run ON id = import_id WHERE kind = 'import' AND state = 'done'")
                .query((row, n) -> row.getLong(1))
                .list()
                .stream()
                .mapToLong(Long::longValue);
    }

    /** Returns the latest import that brought this very file, and has not been undone. */
    public Optional<ImportRun> findImportOf(String digest) {
        return jdbc.sql(
                        "SELECT r.* FROM import_file STRAIGHT_JOIN import_run r ON id = import_id WHERE digest = ? AND state = 'done' ORDER BY id DESC LIMIT 1")
                .param(digest)
                .query(ImportRunRepository::run)
                .optional();
    }

    public void finish(int id, long changedRows, @Nullable YearMonth closedThrough) {
        jdbc.sql("UPDATE import_run SET state = 'done', changed_rows = ?, closed_through = ? WHERE id = ?")
                .param(changedRows)
                .param(closedThrough == null ? null : closedThrough.atDay(1))
                .param(id)
                .update();
    }

    /** A run whose commit went through although its answer was lost stays done. */
    public void markRefused(int id) {
        jdbc.sql("UPDATE import_run SET state = 'refused' WHERE id = ? AND state = 'unfinished'")
                .param(id)
                .update();
    }

    public void markUndone(int id) {
        jdbc.sql("UPDATE import_run SET state = 'undone' WHERE id = ?")
                .param(id)
                .update();
    }

    /** Returns the latest runs, newest first. */
    public List<ImportRun> findLatest(int most) {
        return jdbc.sql("SELECT * FROM import_run ORDER BY id DESC LIMIT ?")
                .param(most)
                .query(ImportRunRepository::run)
                .list();
    }

    /** Returns the latest import or removal that changed anything, whether or not it has been undone since. */
    public Optional<ImportRun> findLatestChange() {
        return jdbc.sql("SELECT * FROM import_run WHERE kind <> 'undo' AND changed_rows > 0 ORDER BY id DESC LIMIT 1")
                .query(ImportRunRepository::run)
                .optional();
    }

    /** Whether a run that began later has changed anything already. */
    public boolean isOvertaken(int id) {
        return findLatestChange().filter(latest -> latest.id() > id).isPresent();
    }

    public Optional<LastImport> findLastImport(FeedType feed) {
        return jdbc.sql("""
                SELECT r.*, row_count FROM import_run r JOIN import_count ON import_id = id
                WHERE feed = ? AND kind = 'import' AND state = 'done' ORDER BY id DESC LIMIT 1""")
                .param(feed.code())
                .query((row, n) -> new LastImport(run(row, n), row.getLong("row_count")))
                .optional();
    }

    /** Returns the feeds to which the import added rows. */
    public Set<FeedType> findFeedsAddedTo(int id) {
        return jdbc.sql("SELECT feed FROM import_count WHERE import_id = ? AND added > 0")
                .param(id)
                .query((row, n) -> Columns.constant(row, "feed", FeedType.class))
                .set();
    }

    private static ImportRun run(ResultSet row, int rowNumber) throws SQLException {
        return new ImportRun(
                row.getInt("id"),
                Columns.constant(row, "kind", ImportKind.class),
                Columns.constant(row, "state", ImportState.class),
                Columns.instant(row, "started_at"),
                row.getString("files"),
                row.getLong("changed_rows"),
                Columns.monthOrNull(row, "closed_through"));
    }
}
