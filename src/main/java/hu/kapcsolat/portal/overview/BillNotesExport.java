package hu.kapcsolat.portal.overview;

import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.ledger.RepairQueueRepository;
import hu.kapcsolat.loyalty.standing.AccountCard;
import hu.kapcsolat.loyalty.standing.AccountStanding;
import hu.kapcsolat.loyalty.standing.Standing;
import hu.kapcsolat.loyalty.standing.StandingLoader;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import org.springframework.stereotype.Component;

/**
 * {@code export bill-notes}: the level, balance and card number that each unit's bill is to print (loyalty terms, 5.2).
 * A prepaid SIM has no bill.
 */
@Component
public class BillNotesExport {
    private final CustomerRepository customers;
    private final TransactionRunner transactions;
    private final RepairQueueRepository repairs;
    private final StandingLoader standings;

    BillNotesExport(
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

        csv.row("customer_id", "contract_id", "level", "balance", "card_number", "plastic", "can_spend");
        transactions.read(() -> customers.forEachChunk(chunk -> write(csv, chunk)));
    }

    private void write(CsvOutput csv, CustomerIds chunk) {
        Standing standing = standings.ofChunk(customers.withGroups(chunk));
        for (Unit unit : standing.portfolio().units()) {
            AccountStanding account = standing.of(standing.portfolio().accountOf(unit.id()));
            boolean billed = unit.contracts().stream()
                    .anyMatch(contract -> contract.service() != ServiceType.PREPAID
                            && !contract.endedBefore(
                                    standing.today().withDayOfMonth(1).minusMonths(1)));
            if (billed && chunk.contains(unit.id().customerId())) {
                account.card()
                        .map(AccountCard::card)
                        .ifPresent(card -> csv.row(
                                unit.id().customerId(),
                                unit.id().contractKey(),
                                account.level(),
                                account.balance().points(),
                                card.blocked() ? null : card.number().digits(),
                                card.plastic(),
                                account.spending().isAllowed()));
            }
        }
    }
}
