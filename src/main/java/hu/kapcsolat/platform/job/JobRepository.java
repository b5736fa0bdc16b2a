package hu.kapcsolat.platform.job;

import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.i18n.BilingualText;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.time.Today;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
public class JobRepository {
    private static final int MOST_LISTED = 1000;

    private final JdbcClient jdbc;

    JobRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Returns false if the job is under way or has been done. One that failed or was interrupted can begin again. */
    boolean queue(String reference, JobType type, Answers arguments, Instant now) {
        jdbc.sql("DELETE FROM job WHERE reference = ? AND state NOT IN ('queued', 'running', 'done')")
                .param(reference)
                .update();
        return insert(
                        "INSERT IGNORE",
                        reference,
                        type,
                        arguments,
                        JobState.QUEUED,
                        new Attempt(now, new BilingualText("", ""), null))
                == 1;
    }

    /** Takes the place of any job with that reference. */
    public void save(String reference, JobType type, Answers arguments, JobState state, Attempt attempt) {
        insert("REPLACE", reference, type, arguments, state, attempt);
    }

    /** Returns false if it was not in the first state. */
    public boolean move(String reference, JobState from, JobState to) {
        return jdbc.sql("UPDATE job SET state = ? WHERE reference = ? AND state = ?")
                        .params(Names.code(to), reference, Names.code(from))
                        .update()
                == 1;
    }

    void setProgress(String reference, BilingualText progress) {
        jdbc.sql("UPDATE job SET progress_en = LEFT(?, 500), progress_hu = LEFT(?, 500) WHERE reference = ?")
                .params(progress.en(), progress.hu(), reference)
                .update();
    }

    void finish(String reference, Attempt attempt) {
        jdbc.sql(
                        "UPDATE job SET state = ?, progress_en = '', progress_hu = '', report_en = ?, report_hu = ? WHERE reference = ?")
                .params(
                        Names.code(attempt.state()),
                        attempt.report().en(),
                        attempt.report().hu(),
                        reference)
                .update();
    }

    public void delete(String reference) {
        jdbc.sql("DELETE FROM job WHERE reference = ?").param(reference).update();
    }

    public Optional<Job> find(String reference) {
        return jdbc.sql("SELECT * FROM job WHERE reference = ?")
                .param(reference)
                .query(JobRepository::job)
                .optional();
    }

    public Optional<Job> findLatest(JobType type) {
        return jdbc.sql("SELECT * FROM job WHERE kind = ? ORDER BY id DESC LIMIT 1")
                .param(type.code())
                .query(JobRepository::job)
                .optional();
    }

    /** Returns those of the type that are neither done nor settled, oldest first. */
    public List<Job> findOpen(JobType type) {
        return jdbc.sql(
                        "SELECT * FROM job FORCE INDEX (job_by_state) WHERE state IN ('queued', 'waiting', 'unconfirmed', 'failed') AND kind = ? ORDER BY id")
                .param(type.code())
                .query(JobRepository::job)
                .list();
    }

    /** Returns the arguments of all the type's jobs, by reference. */
    public Map<String, Answers> findArguments(JobType type) {
        return jdbc
                .sql("SELECT reference, arguments FROM job WHERE kind = ?")
                .param(type.code())
                .query((row, n) -> Map.entry(row.getString(1), Answers.ofJson(row.getString(2))))
                .list()
                .stream()
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** Returns the month's jobs, newest first, each with only the start of its report. */
    public List<Job> findIn(YearMonth month) {
        return jdbc.sql("""
                SELECT reference, kind, arguments, state, started_at, progress_en, progress_hu, LEFT(report_en, 2000) report_en, LEFT(report_hu, 2000) report_hu
                FROM job WHERE started_at >= ? AND started_at < ? ORDER BY started_at DESC, id DESC LIMIT ?""")
                .params(startOf(month), startOf(month.plusMonths(1)), MOST_LISTED)
                .query(JobRepository::job)
                .list();
    }

    private int insert(
            String verb, String reference, JobType type, Answers arguments, JobState state, Attempt attempt) {
        return jdbc.sql(
                        verb
                                + " INTO job (reference, kind, arguments, state, started_at, progress_en, progress_hu, report_en, report_hu) VALUES (?, ?, ?, ?, ?, '', '', ?, ?)")
                .params(
                        reference,
                        type.code(),
                        arguments.json(),
                        Names.code(state),
                        Columns.utc(attempt.startedAt()),
                        attempt.report().en(),
                        attempt.report().hu())
                .update();
    }

    private static LocalDateTime startOf(YearMonth month) {
        return Columns.utc(month.atDay(1).atStartOfDay(Today.ZONE).toInstant());
    }

    private static Job job(ResultSet row, int rowNumber) throws SQLException {
        return new Job(
                row.getString("reference"),
                new JobType(row.getString("kind")),
                Answers.ofJson(row.getString("arguments")),
                Columns.constant(row, "state", JobState.class),
                Columns.instant(row, "started_at"),
                Columns.bilingual(row, "progress").phrase(),
                Columns.bilingual(row, "report"));
    }
}
