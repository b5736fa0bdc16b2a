package hu.kapcsolat.platform.job;

import hu.kapcsolat.platform.web.Pages;
import io.github.wimdeblauwe.htmx.spring.boot.mvc.HtmxRequest;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.servlet.ModelAndView;

@Controller
class JobController {

    private final JobRunner jobs;
    private final List<JobFollowUp> followUps;

    JobController(JobRunner jobs, List<JobFollowUp> followUps) {
        this.jobs = jobs;
        this.followUps = followUps;
    }

    @GetMapping("/staff/admin/jobs/{job}")
    ModelAndView show(@PathVariable("job") String reference, HtmxRequest htmx) {
        Job job = jobs.get(reference);
        return Pages.orFragment("platform/job/job", "#job", htmx)
                .addObject("job", job)
                .addObject(
                        "nextStep",
                        followUps.stream()
                                .flatMap(followUp -> followUp.nextStep(job).stream())
                                .findFirst()
                                .orElse(null));
    }
}
