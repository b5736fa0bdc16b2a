package hu.kapcsolat.loyalty.closing;

import hu.kapcsolat.platform.concurrent.WorkerPool;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.job.JobRunner;
import hu.kapcsolat.platform.job.JobType;
import hu.kapcsolat.platform.web.Pages;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/staff/admin/close")
class CloseController {

    private static final JobType CLOSE = new JobType("close");
    private static final JobType DRY_RUN = new JobType("trial_close");
    private final MonthlyClose close;
    private final ClosePlanner openMonths;
    private final JobRunner jobs;
    private final CutOverPlanner cutOvers;

    CloseController(MonthlyClose close, ClosePlanner openMonths, JobRunner jobs, CutOverPlanner cutOvers) {
        this.close = close;
        this.openMonths = openMonths;
        this.jobs = jobs;
        this.cutOvers = cutOvers;
    }

    @GetMapping
    ModelAndView form(RedirectAttributes flash) {
        return openMonths.all().isEmpty()
                ? Pages.done("/staff/admin", flash, Phrase.of("admin.close.none"))
                : page().blank();
    }

    @Once
    @PostMapping
    ModelAndView start(@RequestParam Map<String, String> typed) {
        return page().submit(typed, (answers, errors) -> {
            YearMonth month = YearMonth.parse(answers.text("month"));
            CloseOptions options = new CloseOptions(
                    answers.is("mode", "dry_run"),
                    answers.is("mode", "force"),
                    WorkerPool.USUAL_WORKERS,
                    answers.has("cut_over") ? YearMonth.parse(answers.text("cut_over")) : null);
            return jobs.start(
                    options.dryRun() ? DRY_RUN : CLOSE,
                    month + " " + answers.text("mode"),
                    progress -> close.run(month, options, progress));
        });
    }

    private FormPage page() {
        List<YearMonth> open = openMonths.all();
        List<Field> fields = new ArrayList<>(List.of(Field.radio("month", options(open))));
        cutOvers.suggested()
                .ifPresent(suggested -> fields.add(Field.radio(
                                "cut_over",
                                options(Stream.concat(Stream.of(suggested), open.stream())
                                        .distinct()
                                        .sorted()
                                        .toList()))
                        .showing(suggested)));
        fields.add(Field.radio("mode", "dry_run", "close", "force").showing("dry_run"));
        return new FormPage("admin.close", Phrase.of("nav.admin"), "/staff/admin", new Form(fields));
    }

    private static List<Field.Option> options(List<YearMonth> months) {
        return months.stream()
                .map(month -> new Field.Option(month.toString(), Phrase.text(month)))
                .toList();
    }
}
