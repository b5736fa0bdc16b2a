package hu.kapcsolat.loyalty.check;

import hu.kapcsolat.platform.database.TransactionRunner;
import java.util.List;
import org.springframework.stereotype.Component;

/** {@code check}: verifies that scores, ledger, lots, debts and purchases agree, as they stood at one moment. */
@Component
public class LedgerCheck {

    private final LedgerCheckRepository repository;
    private final TransactionRunner transactions;

    LedgerCheck(LedgerCheckRepository repository, TransactionRunner transactions) {
        this.repository = repository;
        this.transactions = transactions;
    }

    public record Result(long entries, long lots, long points, List<String> faults) {}

    public Result run() {
        return transactions.snapshot(() -> new Result(
                repository.countEntries(),
                repository.countLots(),
                repository.pointsInLots(),
                repository.findDisagreements()));
    }
}
