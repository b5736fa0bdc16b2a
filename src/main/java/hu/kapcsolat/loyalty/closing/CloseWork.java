package hu.kapcsolat.loyalty.closing;

import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.audit.Actor;
import hu.kapcsolat.platform.concurrent.WorkerPool;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.job.JobType;
import hu.kapcsolat.platform.job.TriedWork;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Closes the months through the one that a page names. */
@Component
class CloseWork implements TriedWork {
    private final MonthlyClose close;

    CloseWork(MonthlyClose close) {
        this.close = close;
    }

    record Arguments(YearMonth month, @Nullable YearMonth cutOver) {}

    @Override
    public JobType trialType() {
        return new JobType("trial_close");
    }

    @Override
    public JobType type() {
        return MonthlyClose.JOB;
    }

    @Override
    public void run(Answers arguments, Mode mode, Actor actor, Progress progress) {
        Arguments asked = arguments.as(Arguments.class);
        close.run(
                asked.month(),
                new CloseOptions(mode == Mode.TRIAL, mode == Mode.FORCED, WorkerPool.USUAL_WORKERS, asked.cutOver()),
                progress);
    }
}
