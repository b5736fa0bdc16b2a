package hu.kapcsolat.operations.personaldata;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.identity.signin.AccountClosure;
import hu.kapcsolat.loyalty.scoring.BatchLock;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.audit.Actor;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.settings.Settings;
import hu.kapcsolat.platform.time.Today;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/**
 * Runs {@code erase}. Each chunk of customers is one transaction, so a run that is cut short leaves everybody either
 * erased or untouched.
 */
@Component
public class ErasureService {

    public static final String RETENTION_PROPERTY = "kapcsolat.retention-months";

    private static final int CHUNK_SIZE = 200;
    private static final int LEAVERS_NAMED = 20;

    /** A mistyped end has this long to be noticed, before anybody is erased unasked. */
    private static final int GRACE_DAYS = 30;

    private final int retentionMonths;

    private final CustomerEraser eraser;
    private final ErasureRepository repository;
    private final WorkingRecordRepository workingRecords;
    private final CustomerRepository customers;
    private final BatchLock batchLock;
    private final TransactionRunner transactions;
    private final Today today;
    private final Settings settings;

    ErasureService(
            CustomerEraser eraser,
            ErasureRepository repository,
            WorkingRecordRepository workingRecords,
            CustomerRepository customers,
            BatchLock batchLock,
            TransactionRunner transactions,
            Today today,
            Environment environment,
            Settings settings) {
        this.eraser = eraser;
        this.repository = repository;
        this.workingRecords = workingRecords;
        this.customers = customers;
        this.batchLock = batchLock;
        this.transactions = transactions;
        this.today = today;
        this.retentionMonths =
                environment.getProperty(RETENTION_PROPERTY, Integer.class, AccountClosure.OPEN_FOR.getMonths());
        this.settings = settings;
    }

    private record Outcome(List<Customer> erased, List<Phrase> heldBack) {}

    /** A former customer, with the day on which the daily work erases them if nothing holds them back. */
    public record Leaver(CustomerId customerId, LocalDate dueOn) {}

    /** Returns those whose retention ends within 30 days, or has ended, soonest first. */
    public List<Leaver> next(int most) {
        return repository.findLeavers(longAgo().plusDays(GRACE_DAYS), retentionMonths, GRACE_DAYS, most);
    }

    /** Counts the customers whose retention is over, whether or not something holds them back. */
    public long countDue() {
        return repository.countDue(longAgo());
    }

    /** Erases one customer, however lately they left, or refuses with the reasons. */
    public void eraseOne(CustomerId id, boolean dryRun, Actor actor, Progress progress) {
        Customer customer = customers
                .findEvenIfErased(id)
                .orElseThrow(() -> new RefusalException(Phrase.of("erasure.unknown", id.value())));
        if (customer.erasedOn() != null) {
            progress.report(Phrase.of("erasure.already", id.value(), customer.erasedOn()));
            return;
        }
        Outcome outcome = erase(CustomerIds.of(id), ids -> ids, dryRun, actor);
        if (!outcome.heldBack().isEmpty()) {
            throw new RefusalException(Phrase.lines(outcome.heldBack()));
        }
        report(outcome, dryRun, progress);
        progress.report(Phrase.of(
                dryRun ? "erasure.tried" : "erasure.done", outcome.erased().size(), 0));
        updateList();
    }

    /** Erases all whose retention is over, names those held back, and removes the working records that are past their period. */
    public void eraseDue(boolean dryRun, Actor actor, Progress progress) {
        eraseDue(ids -> repository.findDueAmong(ids, longAgo()), dryRun, actor, progress);
    }

    /** Does the same with nobody watching, and so passes over those whose leaving is recent news. */
    public void eraseDueUnasked(Progress progress) {
        eraseDue(
                ids -> repository
                        .findDueAmong(ids, longAgo())
                        .minus(repository.findReportedAfter(ids, today.date().minusDays(GRACE_DAYS))),
                false,
                AuditTrail.currentActor(),
                progress);
        next(LEAVERS_NAMED)
                .forEach(leaver -> progress.report(
                        Phrase.of("erasure.next", leaver.customerId().value(), leaver.dueOn())));
    }

    /** Erases again those whom a restore has brought back, whatever the older data holds against it, and returns how many they were. */
    public int eraseRestored() {
        int count = 0;
        for (CustomerIds ids = repository.findPending(CHUNK_SIZE);
                !ids.isEmpty();
                ids = repository.findPending(CHUNK_SIZE)) {
            CustomerIds chunk = ids;
            count += batchLock.withLock(() -> {
                customers.lockGroups(chunk);
                repository.endWhatIsOpen(chunk, today.date(), today.now());
                eraser.erase(chunk, AuditTrail.currentActor());
                return chunk.size();
            });
        }
        return count;
    }

    /** Returns the day on which the retention period that ends today began. */
    public LocalDate longAgo() {
        return today.date().minusMonths(retentionMonths);
    }

    private void updateList() {
        ErasedList list = new ErasedList(settings.backupFolder());
        try {
            list.add(repository.findErased());
        } catch (IOException e) {
            throw new RefusalException(Phrase.of("erasure.list", list.file().toString(), e.toString()), e);
        }
    }

    private void eraseDue(UnaryOperator<CustomerIds> dueAmong, boolean dryRun, Actor actor, Progress progress) {
        List<CustomerId> due = new ArrayList<>();
        customers.forEachChunk(chunk -> dueAmong.apply(chunk).forEach(due::add));
        long erased = 0;
        long heldBack = 0;
        for (int first = 0; first < due.size(); first += CHUNK_SIZE) {
            // An import may have brought a new contract since the list was made.
            Outcome outcome = erase(
                    CustomerIds.of(due.subList(first, Math.min(first + CHUNK_SIZE, due.size()))),
                    dueAmong,
                    dryRun,
                    actor);
            report(outcome, dryRun, progress);
            erased += outcome.erased().size();
            heldBack += outcome.heldBack().size();
        }
        updateList();
        removeExpired(dryRun, progress);
        progress.report(Phrase.of(dryRun ? "erasure.tried" : "erasure.done", erased, heldBack));
    }

    /** Returns why the customer cannot be erased yet, if anything holds them back. */
    Optional<Phrase> objectionTo(CustomerId id) {
        return eraser.objectionsTo(id).stream()
                .reduce((one, next) -> Phrase.of("format.then", one, Phrase.of("erasure.also", next)))
                .map(why -> Phrase.of("erasure.refused", id.value(), why));
    }

    private Outcome erase(CustomerIds asked, UnaryOperator<CustomerIds> stillWanted, boolean dryRun, Actor actor) {
        return batchLock.betweenCloses(() -> {
            customers.lockGroups(asked);
            List<Customer> erased = new ArrayList<>();
            List<Phrase> heldBack = new ArrayList<>();
            for (Customer customer : customers.findAll(stillWanted.apply(asked))) {
                objectionTo(customer.id()).ifPresentOrElse(heldBack::add, () -> erased.add(customer));
            }
            if (!dryRun && !erased.isEmpty()) {
                eraser.erase(erased.stream().map(Customer::id).collect(CustomerIds.toCustomerIds()), actor);
            }
            return new Outcome(erased, heldBack);
        });
    }

    /** Only a dry run gives the names, because the report of a real one may be kept. */
    private static void report(Outcome outcome, boolean dryRun, Progress progress) {
        outcome.erased()
                .forEach(customer -> progress.report(
                        dryRun
                                ? Phrase.of(
                                        "erasure.would",
                                        Phrase.of("format.comma", customer.id().value(), customer.name()))
                                : Phrase.of("erasure.erased", customer.id().value())));
        outcome.heldBack().forEach(progress::report);
    }

    private void removeExpired(boolean dryRun, Progress progress) {
        WorkingRecordRepository.Cutoff cutoff = new WorkingRecordRepository.Cutoff(today.date(), longAgo());
        for (WorkingRecord type : WorkingRecord.values()) {
            long count = dryRun ? workingRecords.count(type, cutoff) : removeAll(type, cutoff);
            if (count > 0) {
                progress.report(
                        Phrase.of(dryRun ? "expired.would" : "expired.done", Phrase.of("expired", type), count));
            }
        }
    }

    private long removeAll(WorkingRecord type, WorkingRecordRepository.Cutoff cutoff) {
        long total = 0;
        int removed;
        do {
            removed = transactions.bulk(() -> workingRecords.removeSome(type, cutoff));
            total += removed;
        } while (removed > 0);
        return total;
    }
}
