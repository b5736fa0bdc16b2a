package hu.kapcsolat.portal.overview;

import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.card.CardType;
import hu.kapcsolat.loyalty.ledger.Balance;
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

/** {@code export members}: every unit as of today. */
@Component
public class MembersExport {
    private final CustomerRepository customers;
    private final PortfolioLoader portfolios;
    private final LevelRepository levelPeriods;
    private final Ledger ledger;
    private final Today today;
    private final TransactionRunner transactions;
    private final RepairQueueRepository repairs;

    MembersExport(
            CustomerRepository customers,
            PortfolioLoader portfolios,
            LevelRepository levelPeriods,
            Ledger ledger,
            Today today,
            TransactionRunner transactions,
            RepairQueueRepository repairs) {
        this.customers = customers;
        this.portfolios = portfolios;
        this.levelPeriods = levelPeriods;
        this.ledger = ledger;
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
        csv.row(
                "customer_id",
                "contract_id",
                "level",
                "card",
                "can_spend",
                "balance",
                "next_expiry_on",
                "next_expiry_points");
        transactions.read(() -> customers.forEachChunk(chunk -> write(csv, chunk, day)));
    }

    private void write(CsvOutput csv, CustomerIds chunk, LocalDate day) {
        CustomerIds ids = customers.withGroups(chunk);
        Portfolio portfolio = portfolios.of(ids);
        LevelHistory levels = levelPeriods.of(ids);
        Lots lots = ledger.lotsOf(ids);

        for (Unit unit : portfolio.units()) {
            if (chunk.contains(unit.id().customerId())) {
                Account account = portfolio.accountOf(unit.id());
                Balance balance = lots.balance(account, day);
                Balance.Expiry next = balance.nextExpiry();
                csv.row(
                        unit.id().customerId(),
                        unit.id().contractKey(),
                        levels.of(unit),
                        CardType.dueTo(account, levels).map(CardType::code).orElse("none"),
                        SpendingEligibility.of(account, levels, day).isAllowed(),
                        balance.points(),
                        next == null ? null : next.lastDay(),
                        next == null ? null : next.points());
            }
        }
    }
}
