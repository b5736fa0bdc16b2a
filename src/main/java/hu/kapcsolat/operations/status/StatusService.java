package hu.kapcsolat.operations.status;

import hu.kapcsolat.customer.billing.ChargeRepository;
import hu.kapcsolat.customer.household.RegistrationRepository;
import hu.kapcsolat.customer.messaging.Channel;
import hu.kapcsolat.customer.messaging.MessageQueueRepository;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.history.ImportRunRepository;
import hu.kapcsolat.loyalty.closing.CutOverPlanner;
import hu.kapcsolat.loyalty.ledger.RepairQueueRepository;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.operations.personaldata.ErasureService;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.time.MonthRange;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.servicedesk.request.ServiceRequestRepository;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Gathers the {@link StatusReport}. */
@Component
public class StatusService {
    private static final int IMPORTS_LISTED = 10;
    private static final int LEAVERS_LISTED = 20;
    private static final String IMPORT = "import PATH";

    private final ImportRunRepository runs;
    private final ChargeRepository charges;
    private final ClosedMonthRepository closedMonths;
    private final RepairQueueRepository repairs;
    private final RegistrationRepository registrations;
    private final MessageQueueRepository messages;
    private final ServiceRequestRepository requests;
    private final ErasureService erasures;
    private final Today today;
    private final CutOverPlanner cutOvers;
    private final ProblemService problems;

    StatusService(
            ImportRunRepository runs,
            ChargeRepository charges,
            ClosedMonthRepository closedMonths,
            RepairQueueRepository repairs,
            RegistrationRepository registrations,
            MessageQueueRepository messages,
            ServiceRequestRepository requests,
            ErasureService erasures,
            Today today,
            CutOverPlanner cutOvers,
            ProblemService problems) {
        this.erasures = erasures;
        this.runs = runs;
        this.charges = charges;
        this.closedMonths = closedMonths;
        this.repairs = repairs;
        this.registrations = registrations;
        this.messages = messages;
        this.requests = requests;
        this.today = today;
        this.cutOvers = cutOvers;
        this.problems = problems;
    }

    private record Advice(@Nullable String command, String why) {}

    public StatusReport report() {
        List<StatusReport.BilledMonth> months = months();
        long awaitingRepair = repairs.countAccounts();
        Advice advice = withCutOver(advise(months, awaitingRepair));
        return new StatusReport(
                today.date(),
                problems.current().stream()
                        .map(problem -> Translator.inEnglish(problem.text()))
                        .toList(),
                FeedType.stored().stream().map(this::feed).toList(),
                months,
                awaitingRepair,
                erasures.countDue(),
                erasures.next(LEAVERS_LISTED).stream()
                        .map(leaver ->
                                new StatusReport.Erasure(leaver.customerId().value(), leaver.dueOn()))
                        .toList(),
                new StatusReport.Queues(
                        messages.countQueued(Channel.MAIL),
                        messages.countQueued(Channel.SMS),
                        messages.countSetAside(),
                        requests.countOverdue(today.now()),
                        registrations.countWaiting()),
                runs.findLatest(IMPORTS_LISTED).stream()
                        .map(run -> new StatusReport.Import(
                                run.id(),
                                Names.code(run.kind()),
                                Names.code(run.state()),
                                run.startedAt(),
                                run.files(),
                                run.changedRows()))
                        .toList(),
                advice.command(),
                advice.why());
    }

    private StatusReport.Feed feed(FeedType type) {
        return runs.findLastImport(type)
                .map(last -> new StatusReport.Feed(type.code(), last.run().startedAt(), last.rows()))
                .orElse(new StatusReport.Feed(type.code(), null, 0));
    }

    /** Lists the months that have bills or are closed, and the first one that the next close would miss. */
    private List<StatusReport.BilledMonth> months() {
        SortedMap<YearMonth, Long> own = charges.countByMonth(false);
        SortedMap<YearMonth, Long> further = charges.countByMonth(true);
        SortedMap<YearMonth, String> states = new TreeMap<>();
        Optional<MonthRange> closed = closedMonths.finished();
        for (YearMonth month :
                Stream.concat(own.keySet().stream(), further.keySet().stream()).toList()) {
            boolean early = closed.isPresent() && month.isBefore(closed.get().first());
            states.put(month, early ? "before_first_close" : month.isBefore(today.month()) ? "open" : "not_over");
        }
        closed.ifPresent(months -> months.each().forEach(month -> states.put(month, "closed")));
        closedMonths.unfinished().ifPresent(close -> states.put(close.month(), "closing"));
        closed.map(MonthRange::first)
                .or(() -> states.keySet().stream().findFirst())
                .flatMap(first -> new MonthRange(first, today.month().minusMonths(1))
                        .each().stream()
                                .filter(month -> !states.containsKey(month))
                                .findFirst())
                .ifPresent(month -> states.put(month, "missing"));
        return states.entrySet().stream()
                .map(month -> new StatusReport.BilledMonth(
                        month.getKey(),
                        own.getOrDefault(month.getKey(), 0L),
                        further.getOrDefault(month.getKey(), 0L),
                        month.getValue()))
                .toList();
    }

    private Advice withCutOver(Advice advice) {
        if (advice.command() == null || !advice.command().startsWith("close")) {
            return advice;
        }
        return cutOvers.suggested()
                .map(month -> new Advice(
                        advice.command() + " --cut-over " + month,
                        advice.why() + " By the opening points, an earlier system has credited those through " + month
                                + "."))
                .orElse(advice);
    }

    private static Advice advise(List<StatusReport.BilledMonth> months, long awaitingRepair) {
        Function<String, Optional<YearMonth>> first = state -> months.stream()
                .filter(month -> month.state().equals(state))
                .map(StatusReport.BilledMonth::month)
                .findFirst();
        Optional<YearMonth> closing = first.apply("closing");
        Optional<YearMonth> open = first.apply("open");
        Optional<YearMonth> missing = first.apply("missing");
        if (closing.isPresent()) {
            return new Advice(
                    "close " + closing.get(), "The close of " + closing.get() + " is running or was interrupted.");
        }
        if (awaitingRepair > 0 && open.isEmpty()) {
            return new Advice(
                    "repair --dry-run",
                    "Closed months have changed. The next close replays them, and a repair does so now.");
        }
        if (missing.isEmpty()) {
            return open.isPresent()
                    ? new Advice("close", "Every month that is over has its charges.")
                    : new Advice(
                            months.isEmpty() ? IMPORT : null,
                            months.isEmpty() ? "There are no charges yet." : "Every month that is over is closed.");
        }
        YearMonth gap = missing.get();
        if (open.isEmpty() || open.get().isAfter(gap)) {
            return new Advice(IMPORT, gap + " is over, and has no charges.");
        }
        // Closing a stray first month could never be taken back, so that is not advised while later months have bills.
        boolean stray = first.apply("closed").isEmpty()
                && months.stream()
                        .anyMatch(month ->
                                month.month().isAfter(gap) && month.state().equals("open"));
        return stray
                ? new Advice(
                        IMPORT,
                        gap
                                + " has no charges, though months on both sides have. Import them, or if the earlier rows are mistyped, remove those with --remove.")
                : new Advice("close " + gap.minusMonths(1), "The months before " + gap + " have their charges.");
    }
}
