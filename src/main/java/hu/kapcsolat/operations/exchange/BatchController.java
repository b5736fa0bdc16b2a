package hu.kapcsolat.operations.exchange;

import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.job.Job;
import hu.kapcsolat.platform.job.JobRepository;
import hu.kapcsolat.platform.job.JobRunner;
import hu.kapcsolat.platform.job.JobState;
import hu.kapcsolat.platform.problem.ProblemList;
import hu.kapcsolat.platform.web.Pages;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** An administrator's word on a batch that was refused. The next pass over the folder carries it out. */
@Controller
class BatchController {
    private final JobRunner runner;
    private final JobRepository jobs;
    private final AuditTrail audit;
    private final ProblemList problems;

    BatchController(JobRunner runner, JobRepository jobs, AuditTrail audit, ProblemList problems) {
        this.runner = runner;
        this.jobs = jobs;
        this.audit = audit;
        this.problems = problems;
    }

    @Once
    @PostMapping("/staff/admin/operations/{job}")
    ModelAndView decide(
            @PathVariable("job") String reference,
            @RequestParam(defaultValue = "false") boolean take,
            RedirectAttributes flash) {
        Job job = runner.get(reference);
        boolean isBatch = job.type().equals(Batch.JOB);
        boolean awaitsWord = job.isUnconfirmed() || job.state() == JobState.FAILED;
        if (!awaitsWord
                || !(isBatch || job.type().equals(ExportDelivery.LOST_ROWS))
                || !jobs.move(reference, job.state(), take && isBatch ? JobState.QUEUED : JobState.SETTLED)) {
            return Pages.redirect(job.path());
        }
        // The next pass reports it again, if it is refused again.
        problems.clearAt(job.path());
        audit.record(
                AuditAction.ADMINISTERED,
                null,
                (take ? "took " : "settled ") + reference + " "
                        + job.arguments().text("files"));
        return Pages.done("/staff/admin/operations", flash, Phrase.of(take ? "exchange.pressed" : "exchange.settled"));
    }
}
