package hu.kapcsolat.loyalty.closing;

import static hu.kapcsolat.customer.directory.CustomerIds.toCustomerIds;

import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.RegistrationService;
import hu.kapcsolat.loyalty.level.LevelRules;
import hu.kapcsolat.loyalty.repair.PointSharingFinder;
import hu.kapcsolat.loyalty.repair.RepairService;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.loyalty.scoring.MonthTerms;
import hu.kapcsolat.loyalty.scoring.Rulebook;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.concurrent.WorkerPool;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.MonthRange;
import java.time.YearMonth;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Finds out what a close would do, by doing it and rolling it back. It takes a few customers at a time through all the
 * open months, so that nobody stays locked for more than a moment.
 */
@Component
class CloseDryRun {

    private static final int SMALLEST_CHUNK = 20;

    private final CustomerRepository customers;
    private final PointSharingFinder sharers;
    private final RegistrationService registrations;
    private final ClosedMonthRepository closedMonths;
    private final ChunkCloser closer;
    private final TransactionRunner transactions;
    private final RepairService repairs;
    private final Rulebook rulebook;

    CloseDryRun(
            CustomerRepository customers,
            PointSharingFinder sharers,
            RegistrationService registrations,
            ClosedMonthRepository closedMonths,
            ChunkCloser closer,
            TransactionRunner transactions,
            RepairService repairs,
            Rulebook rulebook) {
        this.customers = customers;
        this.sharers = sharers;
        this.registrations = registrations;
        this.closedMonths = closedMonths;
        this.closer = closer;
        this.transactions = transactions;
        this.repairs = repairs;
        this.rulebook = rulebook;
    }

    SortedMap<YearMonth, CloseSummary> run(
            MonthRange months, @Nullable YearMonth cutOver, int workers, Progress progress) {
        YearMonth firstClosed = closedMonths.finished().map(MonthRange::first).orElse(months.first());
        Function<MonthTerms, LevelRules> rules = terms -> new LevelRules(terms.levels(), firstClosed, cutOver);
        Map<YearMonth, MonthTerms> begun = closedMonths.terms();
        Supplier<CustomerIds> chunks = customers.chunks(Math.max(
                SMALLEST_CHUNK, CustomerRepository.CHUNK_SIZE / months.each().size()));
        long all = customers.count();
        AtomicLong done = new AtomicLong();
        SortedMap<YearMonth, CloseSummary> summaries = Collections.synchronizedSortedMap(new TreeMap<>());
        WorkerPool.repeat(workers, () -> {
            CustomerIds chunk = chunks.get();
            if (chunk.isEmpty()) {
                return false;
            }
            transactions
                    .rollingBack(() -> close(startingIn(chunk), months, begun, rules))
                    .forEach((month, summary) -> summaries.merge(month, summary, CloseSummary::plus));
            progress.update(Phrase.of("close.trying", done.addAndGet(chunk.size()), all));
            return true;
        });
        return summaries;
    }

    /** Nothing is stored to show who has been counted, so those who share points are counted with their lowest ID. */
    private CustomerIds startingIn(CustomerIds chunk) {
        CustomerIds reached = sharers.widenAhead(chunk);
        CustomerIds earlier =
                reached.stream().filter(id -> id.compareTo(chunk.first()) < 0).collect(toCustomerIds());
        return reached.minus(sharers.widenAhead(earlier));
    }

    private Map<YearMonth, CloseSummary> close(
            CustomerIds ids,
            MonthRange months,
            Map<YearMonth, MonthTerms> begun,
            Function<MonthTerms, LevelRules> rules) {
        repairs.tryAmong(ids);
        Map<YearMonth, CloseSummary> summaries = new HashMap<>();
        for (YearMonth month : months.each()) {
            MonthTerms terms = begun.getOrDefault(month, rulebook.in(month).terms());
            registrations.applyDue(ids, month.atEndOfMonth());
            summaries.put(
                    month, closer.close(customers.lockWidened(ids, sharers::widen), month, terms, rules.apply(terms)));
        }
        return summaries;
    }
}
