package hu.kapcsolat.platform.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import hu.kapcsolat.feed.importing.ImportUndo;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.i18n.BilingualText;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

class JobRunnerTest extends EngineTest {
    @Test
    void theOutcomeIsSavedThoughTheFirstTriesFail() {
        jdbc.sql("CREATE SEQUENCE saves").update();
        jdbc.sql("""
                CREATE TRIGGER failing_saves BEFORE UPDATE ON job FOR EACH ROW
                IF NEW.state = 'done' AND NEXTVAL(saves) <= 2 THEN SIGNAL SQLSTATE '45000'; END IF""").update();
        try {
            String reference = References.next('J');
            JobRunner jobs = beans.getBean(JobRunner.class);
            jobs.start(reference, beans.getBean("repairWork", Work.class), Work.Mode.REAL, Answers.NONE);

            await().until(() -> !jobs.get(reference).isRunning());
            assertThat(jobs.get(reference).state()).isEqualTo(JobState.DONE);
            assertThat(jdbc.sql("SELECT NEXTVAL(saves)").query(Long.class).single())
                    .isGreaterThan(3);
        } finally {
            jdbc.sql("DROP TRIGGER failing_saves").update();
            jdbc.sql("DROP SEQUENCE saves").update();
        }
    }

    @Test
    void aJobWhoseNodeHasDiedIsNotRepeated() {
        load(new Feeds().person(ANNA));
        String reference = References.next('J');
        beans.getBean(JobRepository.class)
                .save(
                        reference,
                        ImportUndo.JOB,
                        Answers.NONE,
                        JobState.RUNNING,
                        new Attempt(clock.instant(), new BilingualText("", ""), null));

        beans.getBean(JobRunner.class).carryOut(reference);

        assertThat(beans.getBean(JobRunner.class).get(reference).state()).isEqualTo(JobState.INTERRUPTED);
        assertThat(everyRow().get("customer")).hasSize(1);
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void aFailedJobLogsItsCause(CapturedOutput log) {
        Attempt attempt = beans.getBean(JobRecorder.class).attempt(Progress.SILENT, progress -> {
            throw new IllegalStateException("outer", new IOException("The disk is full."));
        });

        assertThat(attempt.state()).isEqualTo(JobState.FAILED);
        assertThat(log).contains("The disk is full.");
    }
}
