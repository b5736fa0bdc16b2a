package hu.kapcsolat.operations.status;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.joining;

import hu.kapcsolat.customer.messaging.Channel;
import hu.kapcsolat.customer.messaging.ConnectedChannels;
import hu.kapcsolat.customer.messaging.MessageQueueRepository;
import hu.kapcsolat.loyalty.closing.CutOverPlanner;
import hu.kapcsolat.loyalty.closing.MonthlyClose;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.problem.OpenProblem;
import hu.kapcsolat.platform.problem.ProblemList;
import hu.kapcsolat.platform.settings.Settings;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.portal.legal.LegalTexts;
import hu.kapcsolat.servicedesk.request.ServiceRequestRepository;
import hu.kapcsolat.servicedesk.request.WaitingPayoutService;
import hu.kapcsolat.servicedesk.requesttype.WorkingDayCalendar;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Finds the problems that can be seen by looking. Those that work has run into are on the list already. */
@Component
class ProblemService {
    static final String SOURCE = "inspection";

    /** Billing has this many days after a month's end, before its bills count as late. */
    private static final int BILLING_DAYS = 7;

    private static final int CALENDAR_DAYS_AHEAD = 14;
    private static final int REQUESTS_NAMED = 5;
    private static final long LEAST_FREE_BYTES = 200_000_000;
    private static final long AMPLE_FREE_BYTES = 10_000_000_000L;
    private static final int LEAST_FREE_PERCENT = 5;

    private final ProblemList reported;
    private final MonthlyClose close;
    private final ConnectedChannels channels;
    private final MessageQueueRepository messages;
    private final WaitingPayoutService waitingPayouts;
    private final WorkingDayCalendar calendar;
    private final ServiceRequestRepository requests;
    private final Settings settings;
    private final Today today;
    private final LegalTexts legal;
    private final CutOverPlanner cutOvers;

    ProblemService(
            ProblemList reported,
            MonthlyClose close,
            ConnectedChannels channels,
            MessageQueueRepository messages,
            WaitingPayoutService waitingPayouts,
            WorkingDayCalendar calendar,
            ServiceRequestRepository requests,
            Settings settings,
            Today today,
            LegalTexts legal,
            CutOverPlanner cutOvers) {
        this.reported = reported;
        this.close = close;
        this.channels = channels;
        this.messages = messages;
        this.waitingPayouts = waitingPayouts;
        this.calendar = calendar;
        this.requests = requests;
        this.settings = settings;
        this.today = today;
        this.legal = legal;
        this.cutOvers = cutOvers;
    }

    /** Returns all that there are now, whether or not a portal is running. */
    List<OpenProblem> current() {
        return Stream.concat(reported.findExcept(SOURCE).stream(), inspect().stream())
                .toList();
    }

    List<OpenProblem> inspect() {
        return Stream.of(
                        months(),
                        disks(),
                        messaging(),
                        waitingPayouts.problems().stream(),
                        calendar(),
                        deadlines(),
                        legal.problems().stream())
                .flatMap(identity())
                .toList();
    }

    /** The terms promise a month's points by the last working day of the next (6.4). */
    private Stream<OpenProblem> months() {
        List<OpenProblem> found = new ArrayList<>();
        // The months through a cut-over that is still to be stated were credited by the earlier system.
        Optional<YearMonth> cutOver = cutOvers.suggested();
        close.openMonths().stream()
                .filter(month -> cutOver.filter(last -> !month.isAfter(last)).isEmpty())
                .findFirst()
                .ifPresent(month -> {
                    if (today.date().isAfter(month.atEndOfMonth().plusDays(BILLING_DAYS))
                            && !close.lastBilled(month, Set.of()).equals(Optional.of(month))) {
                        found.add(new OpenProblem(
                                "bills " + month, Phrase.of("problem.bills", month, month.toString()), null));
                    }
                    LocalDate promised = calendar.lastIn(month.plusMonths(1));
                    if (!today.date().isBefore(promised)) {
                        found.add(new OpenProblem(
                                "credit " + month, Phrase.of("problem.credit", month, promised), "/staff/admin/close"));
                    }
                });
        return found.stream();
    }

    private Stream<OpenProblem> disks() {
        return Stream.of(settings.data(), settings.backups(), settings.exchange())
                .filter(Objects::nonNull)
                .map(Path::toFile)
                .filter(File::isDirectory)
                .filter(folder -> isNearlyFull(folder.getUsableSpace(), folder.getTotalSpace()))
                .map(folder -> new OpenProblem(
                        "disk " + folder.getName(),
                        Phrase.of("problem.disk", folder.getAbsolutePath(), folder.getUsableSpace() / 1_000_000),
                        null));
    }

    /** A share of a very large disk is still plenty, and a small disk can fill between two looks. */
    static boolean isNearlyFull(long free, long total) {
        return free < Math.min(LEAST_FREE_BYTES, total / 2)
                || (free < AMPLE_FREE_BYTES && free * 100 < total * LEAST_FREE_PERCENT);
    }

    private Stream<OpenProblem> messaging() {
        long setAside = messages.countSetAside();
        return Stream.concat(
                Arrays.stream(Channel.values())
                        .flatMap(channel -> channels
                                .problemOf(channel)
                                .filter(any -> messages.countQueued(channel) > 0)
                                .map(text -> new OpenProblem("channel " + channel, text, null))
                                .stream()),
                setAside == 0
                        ? Stream.empty()
                        : Stream.of(new OpenProblem("set aside", Phrase.of("problem.set-aside", setAside), null)));
    }

    private Stream<OpenProblem> calendar() {
        return Stream.of(today.date(), today.date().plusDays(CALENDAR_DAYS_AHEAD))
                .map(LocalDate::getYear)
                .distinct()
                .filter(year -> !calendar.covers(year))
                .map(year -> new OpenProblem("calendar " + year, Phrase.of("problem.calendar", year.toString()), null));
    }

    private Stream<OpenProblem> deadlines() {
        List<String> due = requests.findDueBy(today.now().plus(Duration.ofDays(1)), REQUESTS_NAMED + 1);
        String named =
                due.stream().limit(REQUESTS_NAMED).collect(joining(", ")) + (due.size() > REQUESTS_NAMED ? ", …" : "");
        return due.isEmpty()
                ? Stream.empty()
                : Stream.of(new OpenProblem("deadlines", Phrase.of("problem.deadlines", named), "/staff/requests"));
    }
}
