package hu.kapcsolat.platform.job;

import hu.kapcsolat.platform.web.Pages;
import io.github.wimdeblauwe.htmx.spring.boot.mvc.HtmxRequest;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/staff/admin")
class JobController {
    private final JobRunner jobs;
    private final JobRepository repository;

    JobController(JobRunner jobs, JobRepository repository) {
        this.jobs = jobs;
        this.repository = repository;
    }

    @GetMapping
    ModelAndView home() {
        return new ModelAndView("portal/backoffice/admin").addObject("jobs", repository.latest());
    }

    @GetMapping("/jobs/{job}")
    ModelAndView one(@PathVariable String job, HtmxRequest htmx) {
        return Pages.orFragment("platform/job/job", "#job", htmx).addObject("job", jobs.one(job));
    }
}
