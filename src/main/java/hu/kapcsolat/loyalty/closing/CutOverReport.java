package hu.kapcsolat.loyalty.closing;

import static java.util.stream.Collectors.groupingBy;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.ledger.EntryType;
import hu.kapcsolat.loyalty.ledger.LedgerEntry;
import hu.kapcsolat.loyalty.ledger.LedgerEntryRepository;
import hu.kapcsolat.loyalty.repair.OpeningStateRepository;
import hu.kapcsolat.loyalty.standing.AccountStanding;
import hu.kapcsolat.loyalty.standing.StandingLoader;
import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;

/** {@code export cut-over}: each account's balance in the earlier system, beside today's and the reasons for any difference. */
@Component
public class CutOverReport {
    private final CustomerRepository customers;
    private final StandingLoader standings;
    private final OpeningStateRepository opening;
    private final LedgerEntryRepository entries;
    private final TransactionRunner transactions;

    CutOverReport(
            CustomerRepository customers,
            StandingLoader standings,
            OpeningStateRepository opening,
            LedgerEntryRepository entries,
            TransactionRunner transactions) {
        this.customers = customers;
        this.standings = standings;
        this.opening = opening;
        this.entries = entries;
        this.transactions = transactions;
    }

    /** The lapsed points have expired or been forfeited, and count as negative. */
    private record Comparison(UnitId lead, long before, long now, long credited, long lapsed) {}

    public void writeTo(CsvOutput csv) {
        csv.row("customer_id", "contract_id", "old_balance", "new_balance", "credited", "lapsed", "other");
        forEachAccount(one -> csv.row(
                one.lead().customerId(),
                one.lead().contractKey(),
                one.before(),
                one.now(),
                one.credited(),
                one.lapsed(),
                one.now() - one.before() - one.credited() - one.lapsed()));
    }

    Phrase summary() {
        LongSummaryStatistics before = new LongSummaryStatistics();
        LongSummaryStatistics changes = new LongSummaryStatistics();
        forEachAccount(one -> {
            before.accept(one.before());
            if (one.now() != one.before()) {
                changes.accept(one.now() - one.before());
            }
        });
        return Phrase.of(
                "close.cut-over.report",
                before.getCount(),
                before.getSum(),
                before.getSum() + changes.getSum(),
                changes.getCount());
    }

    private void forEachAccount(Consumer<Comparison> visitor) {
        transactions.read(() -> customers.forEachChunk(chunk -> {
            CustomerIds ids = customers.withGroups(chunk);
            Map<UnitId, Long> before = opening.balances(ids);
            Map<UnitId, List<LedgerEntry>> booked = entries.of(ids).stream().collect(groupingBy(LedgerEntry::unit));
            for (AccountStanding account : standings.ofChunk(ids).accounts()) {
                List<UnitId> units =
                        account.account().units().stream().map(Unit::id).toList();
                List<LedgerEntry> own = units.stream()
                        .flatMap(unit -> booked.getOrDefault(unit, List.of()).stream())
                        .toList();
                if (chunk.contains(account.account().lead().id().customerId()) && !own.isEmpty()) {
                    long now = account.balance().points();
                    // Points whose last day has passed stay in the ledger until their month is closed.
                    long lapsed =
                            total(own, EntryType.EXPIRY, EntryType.FORFEIT) + now - total(own, EntryType.values());
                    visitor.accept(new Comparison(
                            account.account().lead().id(),
                            units.stream()
                                    .mapToLong(unit -> before.getOrDefault(unit, 0L))
                                    .sum(),
                            now,
                            total(own, EntryType.CREDIT),
                            lapsed));
                }
            }
        }));
    }

    private static long total(List<LedgerEntry> own, EntryType... types) {
        return own.stream()
                .filter(entry -> Arrays.asList(types).contains(entry.type()))
                .mapToLong(LedgerEntry::points)
                .sum();
    }
}
