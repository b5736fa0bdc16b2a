package hu.kapcsolat.loyalty.ledger;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.platform.database.TransactionRunner;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** {@code export ledger}: every entry, with the lots it opened or drew on. */
@Component
public class LedgerExport {
    private final CustomerRepository customers;
    private final LedgerEntryRepository entries;
    private final TransactionRunner transactions;

    LedgerExport(CustomerRepository customers, LedgerEntryRepository entries, TransactionRunner transactions) {
        this.customers = customers;
        this.entries = entries;
        this.transactions = transactions;
    }

    public void writeTo(CsvOutput csv) {
        csv.row(
                "entry",
                "customer_id",
                "contract_id",
                "booked_on",
                "kind",
                "points",
                "month",
                "scored_contract_id",
                "usable_through",
                "lots",
                "debt",
                "reference");
        transactions.read(() -> customers.forEachChunk(ids -> {
            Map<EntryId, List<LotMovement>> movements = entries.movements(ids);
            entries.of(ids).stream()
                    .sorted(comparing(entry -> entry.id().customerId()))
                    .forEach(entry -> write(csv, entry, movements.getOrDefault(entry.id(), List.of())));
        }));
    }

    private static void write(CsvOutput csv, LedgerEntry entry, List<LotMovement> movements) {
        ScoreId score = entry.score();
        csv.row(
                entry.id(),
                entry.unit().customerId(),
                entry.unit().contractKey(),
                entry.bookedOn(),
                entry.type(),
                entry.points(),
                score == null ? null : score.month(),
                score == null ? null : score.unit().contractKey(),
                entry.usableThrough(),
                movements.stream()
                        .map(movement -> movement.lot().id() + ":" + movement.points())
                        .collect(joining("|")),
                entry.debt(),
                entry.reference());
    }
}
