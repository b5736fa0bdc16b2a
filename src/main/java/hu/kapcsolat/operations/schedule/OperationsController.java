package hu.kapcsolat.operations.schedule;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.loyalty.closing.MonthlyClose;
import hu.kapcsolat.operations.backup.BackupFolder;
import hu.kapcsolat.operations.exchange.Exchange;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.job.Job;
import hu.kapcsolat.platform.job.JobRepository;
import hu.kapcsolat.platform.job.JobState;
import hu.kapcsolat.platform.problem.ProblemList;
import hu.kapcsolat.platform.time.Dates;
import hu.kapcsolat.platform.time.Today;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The month at a glance: what needs a person, what comes next, and what has been done. */
@Controller
class OperationsController {
    private static final String PATH = "/staff/admin/operations";

    private final JobRepository jobs;
    private final Exchange exchange;
    private final MonthlyClose close;
    private final BackupFolder backups;
    private final Today today;
    private final ProblemList problems;

    OperationsController(
            JobRepository jobs,
            Exchange exchange,
            MonthlyClose close,
            BackupFolder backups,
            Today today,
            ProblemList problems) {
        this.jobs = jobs;
        this.exchange = exchange;
        this.close = close;
        this.backups = backups;
        this.today = today;
        this.problems = problems;
    }

    /** A day's jobs, newest first. The routine ones, which went as on any day, take one line together. */
    record Day(LocalDate day, List<Job> events, List<Job> routine) {}

    @GetMapping(PATH)
    ModelAndView show(@RequestParam(required = false) @Nullable YearMonth month) {
        YearMonth shown = requireNonNullElse(month, today.month());
        if (shown.isAfter(today.month()) || shown.getYear() < 2000) {
            throw new NotFoundException();
        }

        return new ModelAndView("operations/schedule/operations")
                .addObject("decisions", exchange.awaitingAWord().stream().collect(toMap(Job::path, identity())))
                .addObject("problems", problems.findAll())
                .addObject("next", next())
                .addObject("month", shown)
                .addObject("days", days(shown))
                .addObject("older", PATH + "?month=" + shown.minusMonths(1))
                .addObject("newer", shown.isBefore(today.month()) ? PATH + "?month=" + shown.plusMonths(1) : null);
    }

    private List<Day> days(YearMonth month) {
        return jobs.findIn(month).stream()
                .collect(groupingBy(
                        job -> Dates.inBudapest(job.startedAt()),
                        LinkedHashMap::new,
                        Collectors.partitioningBy(OperationsController::isRoutine)))
                .entrySet()
                .stream()
                .map(day -> new Day(
                        day.getKey(),
                        requireNonNull(day.getValue().get(false)),
                        List.copyOf(requireNonNull(day.getValue().get(true)).stream()
                                .collect(toMap(Job::type, identity(), (latest, earlier) -> latest, LinkedHashMap::new))
                                .values())))
                .toList();
    }

    private static boolean isRoutine(Job job) {
        boolean daily = Set.of(OperatingCycle.CHECK, OperatingCycle.RETENTION, OperatingCycle.BACKUP)
                .contains(job.type());
        return job.state() == JobState.DONE
                && (daily
                        || (job.type().equals(OperatingCycle.EXPORT)
                                && job.output().en().isEmpty()));
    }

    private List<Phrase> next() {
        List<Phrase> next = new ArrayList<>();
        LocalDate tomorrow = today.date().plusDays(1);
        next.add(close.openMonths().stream()
                .findFirst()
                .map(month -> Phrase.of("operations.next.close", month))
                .orElse(Phrase.of(
                        "operations.next.month",
                        today.month(),
                        today.month().plusMonths(1).atDay(1))));
        next.add(
                exchange.isInUse()
                        ? Phrase.of(
                                "operations.next.exports",
                                tomorrow,
                                today.month(),
                                today.month().plusMonths(1).atDay(1))
                        : Phrase.of("operations.next.by-hand"));
        next.add(
                backups.isInUse()
                        ? Phrase.of("operations.next.backup", backups.isDue() ? today.date() : tomorrow)
                        : Phrase.of("operations.next.no-backup"));
        next.add(Phrase.of("operations.next.erasure"));
        return next;
    }
}
