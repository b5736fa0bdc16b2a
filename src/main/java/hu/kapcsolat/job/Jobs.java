package hu.kapcsolat.job;

import hu.kapcsolat.audit.Action;
import hu.kapcsolat.audit.Audit;
import hu.kapcsolat.platform.Names;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.References;
import hu.kapcsolat.platform.Refusal;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.web.Pages;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.web.servlet.ModelAndView;

@Repository
public class Jobs {
    private static final Logger LOG = LoggerFactory.getLogger(Jobs.class);
    private static final Duration SILENCE = Duration.ofMinutes(2);
    private static final int LISTED = 10;

    private final JdbcClient jdbc;
    private final Audit audit;
    private final Clock clock;

    Jobs(JdbcClient jdbc, Audit audit, Clock clock) {
        this.jdbc = jdbc;
        this.audit = audit;
        this.clock = clock;
    }

    /** Starts the work unless it is running or has been done under this reference, and goes to its page. */
    public ModelAndView start(String reference, Job.Task task, String detail, Consumer<Progress> work) {
        LocalDateTime now = Columns.now(clock);
        jdbc.sql("DELETE FROM job WHERE reference = ? AND state <> 'done' AND (state <> 'running' OR heard_at < ?)")
                .params(reference, now.minus(SILENCE))
                .update();
        if (jdbc.sql("INSERT IGNORE INTO job VALUES (?, ?, 'running', ?, ?, '', '')")
                        .params(reference, Names.code(task), now, now)
                        .update()
                == 1) {
            audit.record(Action.ADMINISTERED, null, Names.code(task) + " " + reference + " " + detail);
            Log log = new Log();
            FutureTask<Job.State> running = new FutureTask<>(() -> run(work, log));
            inBackground(running);
            inBackground(() -> follow(reference, running, log));
        }
        return Pages.redirect("/staff/admin/jobs/" + reference);
    }

    public Job one(String reference) {
        return Optional.of(reference)
                .filter(References::isWellFormed)
                .flatMap(sound -> jdbc.sql("SELECT * FROM job WHERE reference = ?")
                        .param(sound)
                        .query(this::job)
                        .optional())
                .orElseThrow(Pages::notFound);
    }

    List<Job> latest() {
        return jdbc.sql("SELECT * FROM job ORDER BY started_at DESC LIMIT " + LISTED)
                .query(this::job)
                .list();
    }

    private static Job.State run(Consumer<Progress> work, Log log) {
        try {
            work.accept(log);
            return Job.State.DONE;
        } catch (Refusal refusal) {
            log.say(String.valueOf(refusal.getMessage()));
        } catch (RuntimeException failure) {
            LOG.error("A job failed.", failure);
            log.say("It failed; the portal's log has the cause. It is safe to start it again.");
        }
        return Job.State.FAILED;
    }

    /** On a thread of its own, because the work's transaction would hide what it wrote until the end. */
    private void follow(String reference, Future<Job.State> running, Log log) {
        Job.State state = Job.State.RUNNING;
        while (state == Job.State.RUNNING) {
            try {
                state = running.get(1, TimeUnit.SECONDS);
            } catch (TimeoutException stillRunning) {
                state = Job.State.RUNNING;
            } catch (InterruptedException | ExecutionException e) {
                state = Job.State.INTERRUPTED;
            }
            try {
                jdbc.sql("UPDATE job SET state = ?, heard_at = ?, progress = ?, report = ? WHERE reference = ?")
                        .params(
                                Names.code(state),
                                Columns.now(clock),
                                log.progress,
                                String.join("\n", log.lines),
                                reference)
                        .update();
            } catch (DataAccessException away) {
                LOG.warn("The progress of job {} could not be saved.", reference);
            }
        }
    }

    /** A job whose node has stopped says nothing more. */
    private Job job(ResultSet row, int rowNumber) throws SQLException {
        Job.State state = Columns.constant(row, "state", Job.State.class);
        boolean silent = state == Job.State.RUNNING
                && Columns.instant(row, "heard_at").plus(SILENCE).isBefore(clock.instant());
        return new Job(
                row.getString("reference"),
                Columns.constant(row, "kind", Job.Task.class),
                silent ? Job.State.INTERRUPTED : state,
                Columns.instant(row, "started_at"),
                row.getString("progress"),
                row.getString("report"));
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "job");
        thread.setDaemon(true);
        thread.start();
    }

    private static final class Log implements Progress {
        private final List<String> lines = new CopyOnWriteArrayList<>();
        private volatile String progress = "";

        @Override
        public void say(String line) {
            lines.add(line);
        }

        @Override
        public void advance(String line) {
            progress = line;
        }
    }
}
