package hu.kapcsolat.portal.overview;

import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.card.CardType;
import hu.kapcsolat.loyalty.ledger.Balance;
import hu.kapcsolat.loyalty.ledger.RepairQueueRepository;
import hu.kapcsolat.loyalty.standing.AccountStanding;
import hu.kapcsolat.loyalty.standing.Standing;
import hu.kapcsolat.loyalty.standing.StandingLoader;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import org.springframework.stereotype.Component;

/** {@code export members}: every unit as of today. */
@Component
public class MembersExport {
    private final CustomerRepository customers;
    private final TransactionRunner transactions;
    private final RepairQueueRepository repairs;
    private final StandingLoader standings;

    MembersExport(
            CustomerRepository customers,
            TransactionRunner transactions,
            RepairQueueRepository repairs,
            StandingLoader standings) {
        this.customers = customers;
        this.transactions = transactions;
        this.repairs = repairs;
        this.standings = standings;
    }

    public void writeTo(CsvOutput csv, Progress progress) {
        long waiting = repairs.countAccounts();
        if (waiting > 0) {
            progress.report(Phrase.of("repair.awaited", waiting));
        }

        csv.row(
                "customer_id",
                "contract_id",
                "level",
                "card",
                "can_spend",
                "balance",
                "next_expiry_on",
                "next_expiry_points",
                "account");
        transactions.read(() -> customers.forEachChunk(chunk -> write(csv, chunk)));
    }

    private void write(CsvOutput csv, CustomerIds chunk) {
        Standing standing = standings.ofChunk(customers.withGroups(chunk));
        for (Unit unit : standing.portfolio().units()) {
            if (chunk.contains(unit.id().customerId())) {
                AccountStanding account = standing.of(standing.portfolio().accountOf(unit.id()));
                Balance balance = account.balance();
                Balance.Expiry next = balance.nextExpiry();
                csv.row(
                        unit.id().customerId(),
                        unit.id().contractKey(),
                        standing.levels().of(unit),
                        CardType.dueTo(account.account(), standing.levels())
                                .map(CardType::code)
                                .orElse("none"),
                        account.spending().isAllowed(),
                        balance.points(),
                        next == null ? null : next.lastDay(),
                        next == null ? null : next.points(),
                        account.account().key());
            }
        }
    }
}
