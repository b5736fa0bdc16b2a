package hu.kapcsolat.feed.upload;

import hu.kapcsolat.feed.importing.ImportOptions;
import hu.kapcsolat.feed.importing.ImportUndo;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.audit.Actor;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.job.JobType;
import hu.kapcsolat.platform.job.TriedWork;
import org.springframework.stereotype.Component;

/** Takes back the latest import or removal, wherever it came from. */
@Component
class UndoWork implements TriedWork {
    private final ImportUndo undo;

    UndoWork(ImportUndo undo) {
        this.undo = undo;
    }

    @Override
    public JobType trialType() {
        return new JobType("trial_undo");
    }

    @Override
    public JobType type() {
        return ImportUndo.JOB;
    }

    @Override
    public void run(Answers arguments, Mode mode, Actor actor, Progress progress) {
        undo.run(ImportOptions.of(mode), progress);
    }
}
