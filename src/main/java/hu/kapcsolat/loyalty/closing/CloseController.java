package hu.kapcsolat.loyalty.closing;

import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.job.JobRunner;
import hu.kapcsolat.platform.job.TrialService;
import hu.kapcsolat.platform.job.Work;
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

    private final ClosePlanner openMonths;
    private final JobRunner jobs;
    private final CutOverPlanner cutOvers;
    private final CloseWork work;
    private final TrialService trials;

    CloseController(
            ClosePlanner openMonths, JobRunner jobs, CutOverPlanner cutOvers, CloseWork work, TrialService trials) {
        this.openMonths = openMonths;
        this.jobs = jobs;
        this.cutOvers = cutOvers;
        this.work = work;
        this.trials = trials;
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
            Answers months = Answers.NONE.with(answers.as(CloseWork.Arguments.class));
            return answers.is("mode", "dry_run")
                    ? trials.start(work, months)
                    : jobs.start(work, answers.is("mode", "force") ? Work.Mode.FORCED : Work.Mode.REAL, months);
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
