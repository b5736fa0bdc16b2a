package hu.kapcsolat.portal.backoffice;

import hu.kapcsolat.platform.job.JobRepository;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;

/** The administrator's menu, with the latest jobs. */
@Controller
class AdminController {

    private final JobRepository jobs;

    AdminController(JobRepository jobs) {
        this.jobs = jobs;
    }

    @GetMapping("/staff/admin")
    ModelAndView home() {
        return new ModelAndView("portal/backoffice/admin").addObject("jobs", jobs.findLatest());
    }
}
