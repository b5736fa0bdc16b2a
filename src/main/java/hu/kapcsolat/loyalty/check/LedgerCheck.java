package hu.kapcsolat.loyalty.check;

import hu.kapcsolat.customer.household.Registration;
import hu.kapcsolat.customer.household.RegistrationService;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.concurrent.WorkerPool;
import hu.kapcsolat.platform.i18n.Phrase;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/**
 * {@code check}: verifies that scores, ledger, lots, debts and purchases agree. It can run beside the portal or a
 * close.
 */
@Component
public class LedgerCheck {
    private static final int WORKERS = Math.min(4, Runtime.getRuntime().availableProcessors());

    private final LedgerCheckRepository repository;
    private final RegistrationService registrations;

    LedgerCheck(LedgerCheckRepository repository, RegistrationService registrations) {
        this.registrations = registrations;
        this.repository = repository;
    }

    /** The joined strangers are no fault of the ledger, but somebody should look at them. */
    public record Result(
            long entries, long lots, long points, List<String> faults, List<Registration> joinedStrangers) {}

    /** Reports the result, and refuses if anything disagrees. */
    public void verify(Progress progress) {
        Result result = run();
        result.joinedStrangers()
                .forEach(pair -> progress.report(Phrase.of(
                        "check.strangers", pair.customerId().value(), String.valueOf(pair.withCustomerId()))));
        if (!result.faults().isEmpty()) {
            throw new RefusalException(Phrase.of("check.failed", String.join(".\n", result.faults())));
        }
        progress.report(Phrase.of("check.passed", result.entries(), result.lots(), result.points()));
    }

    public Result run() {
        List<Supplier<List<String>>> checks = repository.checks();
        AtomicInteger next = new AtomicInteger();
        SortedMap<Integer, List<String>> faults = Collections.synchronizedSortedMap(new TreeMap<>());
        WorkerPool.repeat(WORKERS, () -> {
            int number = next.getAndIncrement();
            if (number < checks.size()) {
                faults.put(number, checks.get(number).get());
            }
            return number < checks.size();
        });
        LedgerCheckRepository.Totals totals = repository.totals();
        return new Result(
                totals.entries(),
                totals.lots(),
                totals.points(),
                faults.values().stream().flatMap(List::stream).toList(),
                registrations.findJoinedStrangers());
    }
}
