package hu.kapcsolat.platform.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Fixtures;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

class JobRunnerTest extends EngineTest {

    @Test
    void theOutcomeIsSavedThoughTheFirstTriesFail() {
        JobRunner jobs = beans.getBean(JobRunner.class);
        String reference = References.next('J');
        jdbc.sql("CREATE SEQUENCE saves").update();
        jdbc.sql("""
                CREATE TRIGGER failing_saves BEFORE UPDATE ON job FOR EACH ROW
                IF NEW.state = 'done' AND NEXTVAL(saves) <= 3 THEN SIGNAL SQLSTATE '45000'; END IF""").update();
        try {
            jobs.start(
                    reference,
                    new JobType("import"),
                    "",
                    Answers.NONE,
                    progress -> progress.report(Phrase.text("Imported.")));

            await().until(() -> !jobs.get(reference).isRunning());
            assertThat(jobs.get(reference))
                    .extracting(Job::state, job -> Fixtures.english(job.report()))
                    .containsExactly(JobState.DONE, "Imported.");
            assertThat(jdbc.sql("SELECT NEXTVAL(saves)").query(Long.class).single())
                    .isGreaterThan(4);
        } finally {
            jdbc.sql("DROP TRIGGER failing_saves").update();
            jdbc.sql("DROP SEQUENCE saves").update();
        }
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void aFailedJobLogsItsCause(CapturedOutput log) {
        JobRunner jobs = beans.getBean(JobRunner.class);
        String reference = References.next('J');

        jobs.start(reference, new JobType("import"), "", Answers.NONE, progress -> {
            throw new IllegalStateException("outer", new IOException("The disk is full."));
        });
        await().until(() -> !jobs.get(reference).isRunning());

        assertThat(jobs.get(reference).state()).isEqualTo(JobState.FAILED);
        assertThat(log).contains(reference, "The disk is full.");
    }
}
