package hu.kapcsolat.portal.overview;

import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.card.ActiveCards;
import hu.kapcsolat.loyalty.card.CardService;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.ledger.Lots;
import hu.kapcsolat.loyalty.ledger.RepairQueueRepository;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.level.LevelRepository;
import hu.kapcsolat.loyalty.level.SpendingEligibility;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.Today;
import java.time.LocalDate;
import org.springframework.stereotype.Component;

/**
 * {@code export bill-notes}: the level, balance and card number that each unit's bill is to print (loyalty terms, 5.2).
 * A prepaid SIM has no bill.
 */
@Component
public class BillNotesExport {
    private final CustomerRepository customers;
    private final PortfolioLoader portfolios;
    private final LevelRepository levelPeriods;
    private final Ledger ledger;
    private final CardService cards;
    private final Today today;
    private final TransactionRunner transactions;
    private final RepairQueueRepository repairs;

    BillNotesExport(
            CustomerRepository customers,
            PortfolioLoader portfolios,
            LevelRepository levelPeriods,
            Ledger ledger,
            CardService cards,
            Today today,
            TransactionRunner transactions,
            RepairQueueRepository repairs) {
        this.customers = customers;
        this.portfolios = portfolios;
        this.levelPeriods = levelPeriods;
        this.ledger = ledger;
        this.cards = cards;
        this.today = today;
        this.transactions = transactions;
        this.repairs = repairs;
    }

    public void writeTo(CsvOutput csv, Progress progress) {
        long waiting = repairs.countAccounts();
        if (waiting > 0) {
            progress.report(Phrase.of("repair.awaited", waiting));
        }
        LocalDate day = today.date();
        csv.row("customer_id", "contract_id", "level", "balance", "card_number", "plastic", "can_spend");
        transactions.read(() -> customers.forEachChunk(chunk -> write(csv, chunk, day)));
    }

    private void write(CsvOutput csv, CustomerIds chunk, LocalDate day) {
        CustomerIds ids = customers.withGroups(chunk);
        Portfolio portfolio = portfolios.of(ids);
        LevelHistory levels = levelPeriods.of(ids);
        Lots lots = ledger.lotsOf(ids);
        ActiveCards activeCards = cards.of(ids);
        for (Unit unit : portfolio.units()) {
            Account account = portfolio.accountOf(unit.id());
            boolean billed = unit.contracts().stream()
                    .anyMatch(contract -> contract.service() != ServiceType.PREPAID
                            && !contract.endedBefore(day.withDayOfMonth(1).minusMonths(1)));
            if (billed && chunk.contains(unit.id().customerId())) {
                activeCards
                        .of(account, levels)
                        .ifPresent(card -> csv.row(
                                unit.id().customerId(),
                                unit.id().contractKey(),
                                levels.of(account),
                                lots.balance(account, day).points(),
                                card.blocked() ? null : card.number().digits(),
                                card.plastic(),
                                SpendingEligibility.of(account, levels, day).isAllowed()));
            }
        }
    }
}
