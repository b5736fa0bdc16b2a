package hu.kapcsolat.loyalty.scoring;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.platform.catalogue.CatalogueCheck;
import hu.kapcsolat.platform.catalogue.CatalogueReader;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.time.Today;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.stereotype.Component;

/**
 * The rule files as they count in each month.
 *
 * <p>Each start compares the files with their stored versions. Until a first month is closed, the files simply replace those. After that
 * the versions through the present month stand, and the files decide only the months to come. An edit is stored by a portal, or by a
 * command that changes the books, so a dry run with other files leaves no trace.
 */
@Component
public class CatalogueHistory implements SmartInitializingSingleton {
    private static final Logger LOG = LoggerFactory.getLogger(CatalogueHistory.class);

    private final CatalogueReader files;
    private final CatalogueVersionRepository repository;
    private final Today today;
    private final TransactionRunner transactions;
    private volatile Versions known;
    /** Whether the files have an edit that is not stored. */
    private boolean edited;

    /** Another process may have stored an edit since they were read, but only for a later month. */
    private record Versions(YearMonth readIn, NavigableMap<YearMonth, String> byMonth) {}

    CatalogueHistory(
            CatalogueReader files,
            List<CatalogueCheck> checks,
            CatalogueVersionRepository repository,
            ClosedMonthRepository closedMonths,
            TransactionRunner transactions,
            Today today) {
        this.files = files;
        this.repository = repository;
        this.today = today;
        this.transactions = transactions;
        NavigableMap<YearMonth, String> stored = repository.findAll();
        known = new Versions(today.month(), stored);
        if (!files.hasOwnFolder() && repository.areOperatorsOwn()) {
            LOG.warn(
                    "KAPCSOLAT_CATALOGUE is not set, so the rules stay as your own files last had them. For the built-in ones, set it to an empty folder.");
            return;
        }
        NavigableMap<YearMonth, String> written = files.versionsOf(MonthRules.FILES);
        YearMonth next = today.month().plusMonths(1);
        NavigableMap<YearMonth, String> due =
                stored.isEmpty() || !closedMonths.anyBegun() ? written : from(next, stored, written);
        edited = !due.equals(stored);
        if (edited) {
            written.entrySet().stream()
                    .map(files::at)
                    .forEach(version -> checks.forEach(check -> check.check(version)));
            // Each page looks its rules up by this text, which is quick only while it stays the same object.
            due.replaceAll((month, content) -> content.intern());
            known = new Versions(today.month(), due);
            if (!due.equals(written) && due.containsKey(next)) {
                LOG.warn(
                        "The catalogue changes {}. No month that has begun changes, so that counts from {}, once a portal, an import or a close has run with it.",
                        String.join(
                                "; ",
                                CatalogueReader.differences(
                                        due.lowerEntry(next).getValue(),
                                        due.floorEntry(next).getValue())),
                        next);
            }
        }
    }

    /** Only a portal has made this bean by now. */
    @Override
    public void afterSingletonsInstantiated() {
        storeEdits();
    }

    public synchronized void storeEdits() {
        if (edited) {
            transactions.run(() -> repository.replaceAll(known.byMonth(), files.hasOwnFolder()));
            edited = false;
        }
    }

    /** Returns what gives any month's rules. They are built once for each version. */
    public <T> Function<YearMonth, T> dated(Function<CatalogueReader, T> rules) {
        Map<String, T> built = new ConcurrentHashMap<>();
        return month -> {
            Map.Entry<YearMonth, String> version =
                    requireNonNullElse(versions().floorEntry(month), versions().firstEntry());
            return built.computeIfAbsent(version.getValue(), any -> rules.apply(files.at(version)));
        };
    }

    List<YearMonth> changesAfter(YearMonth month) {
        return List.copyOf(versions().tailMap(month, false).keySet());
    }

    private NavigableMap<YearMonth, String> versions() {
        YearMonth now = today.month();
        if (now.isAfter(known.readIn())) {
            NavigableMap<YearMonth, String> all = repository.findAll();
            known = new Versions(now, all.isEmpty() ? known.byMonth() : all);
        }
        return known.byMonth();
    }

    private static NavigableMap<YearMonth, String> from(
            YearMonth next, NavigableMap<YearMonth, String> stored, NavigableMap<YearMonth, String> written) {
        NavigableMap<YearMonth, String> due = new TreeMap<>(stored.headMap(next));
        String fromNext = written.floorEntry(next).getValue();
        if (!fromNext.equals(due.lastEntry().getValue())) {
            due.put(next, fromNext);
        }
        due.putAll(written.tailMap(next, false));
        return due;
    }
}
