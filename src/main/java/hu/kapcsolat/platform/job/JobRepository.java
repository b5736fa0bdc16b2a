package hu.kapcsolat.platform.job;

import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.i18n.BilingualText;
import hu.kapcsolat.platform.text.Names;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
public class JobRepository {
    /** A running job that has not reported for this long has lost its node, and counts as interrupted. */
    private static final Duration SILENCE = Duration.ofMinutes(2);

    private static final int LISTED = 10;

    private final JdbcClient jdbc;
    private final Clock clock;

    JobRepository(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** Returns false if the job is running or has been done. One that failed or was interrupted can begin again. */
    boolean begin(String reference, JobType type, Answers arguments) {
        LocalDateTime now = Columns.now(clock);
        jdbc.sql("DELETE FROM job WHERE reference = ? AND state <> 'done' AND (state <> 'running' OR heard_at < ?)")
                .params(reference, now.minus(SILENCE))
                .update();
        return jdbc.sql("""
                INSERT IGNORE INTO job (reference, kind, state, started_at, heard_at, progress_en, progress_hu, report_en, report_hu, arguments)
                VALUES (?, ?, 'running', ?, ?, '', '', '', '', ?)""")
                        .params(reference, type.code(), now, now, arguments.json())
                        .update()
                == 1;
    }

    void update(String reference, JobState state, BilingualText progress, BilingualText report) {
        jdbc.sql("""
                UPDATE job SET state = ?, heard_at = ?, progress_en = ?, progress_hu = ?, report_en = ?, report_hu = ?
                WHERE reference = ?""")
                .params(
                        Names.code(state),
                        Columns.now(clock),
                        progress.en(),
                        progress.hu(),
                        report.en(),
                        report.hu(),
                        reference)
                .update();
    }

    Optional<Job> find(String reference) {
        return jdbc.sql("SELECT * FROM job WHERE reference = ?")
                .param(reference)
                .query(this::job)
                .optional();
    }

    public List<Job> findLatest() {
        return jdbc.sql("SELECT * FROM job ORDER BY started_at DESC LIMIT " + LISTED)
                .query(this::job)
                .list();
    }

    private Job job(ResultSet row, int rowNumber) throws SQLException {
        JobState state = Columns.constant(row, "state", JobState.class);
        boolean silent = state == JobState.RUNNING
                && Columns.instant(row, "heard_at").plus(SILENCE).isBefore(clock.instant());
        return new Job(
                row.getString("reference"),
                new JobType(row.getString("kind")),
                Answers.ofJson(row.getString("arguments")),
                silent ? JobState.INTERRUPTED : state,
                Columns.instant(row, "started_at"),
                Columns.bilingual(row, "progress").phrase(),
                Columns.bilingual(row, "report").phrase());
    }
}
