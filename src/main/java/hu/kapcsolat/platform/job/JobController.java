package hu.kapcsolat.platform.job;

import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.web.Pages;
import io.github.wimdeblauwe.htmx.spring.boot.mvc.HtmxRequest;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
class JobController {

    private final JobRunner jobs;
    private final TrialService trials;

    JobController(JobRunner jobs, TrialService trials) {
        this.jobs = jobs;
        this.trials = trials;
    }

    @GetMapping("/staff/admin/jobs/{job}")
    ModelAndView show(@PathVariable("job") String reference, HtmxRequest htmx) {
        Job job = jobs.get(reference);
        return Pages.orFragment("platform/job/job", "#job", htmx)
                .addObject("job", job)
                .addObject("nextStep", trials.after(job).orElse(null));
    }

    /** A page that has gone stale since it was drawn comes back with its warning. */
    @Once
    @PostMapping("/staff/admin/jobs/{job}")
    ModelAndView goOn(@PathVariable("job") String reference, @RequestParam(defaultValue = "false") boolean warned) {
        TrialService.NextStep next = trials.after(jobs.get(reference)).orElseThrow(NotFoundException::new);
        return next.warning() == null || warned ? next.step().get() : Pages.redirect(Job.pathOf(reference));
    }
}
