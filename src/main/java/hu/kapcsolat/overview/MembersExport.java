package hu.kapcsolat.overview;

import hu.kapcsolat.card.CardKind;
import hu.kapcsolat.customer.Account;
import hu.kapcsolat.customer.Customers;
import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.customer.Portfolios;
import hu.kapcsolat.customer.Unit;
import hu.kapcsolat.ledger.Balance;
import hu.kapcsolat.ledger.Ledger;
import hu.kapcsolat.ledger.Lots;
import hu.kapcsolat.level.LevelSpells;
import hu.kapcsolat.level.Levels;
import hu.kapcsolat.level.Spending;
import hu.kapcsolat.platform.Today;
import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.platform.database.Transactions;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.springframework.stereotype.Component;

/** {@code export members}: every unit as of today. */
@Component
public class MembersExport {
    private final Customers customers;
    private final Portfolios portfolios;
    private final LevelSpells levelSpells;
    private final Ledger ledger;
    private final Today today;
    private final Transactions transactions;

    MembersExport(
            Customers customers,
            Portfolios portfolios,
            LevelSpells levelSpells,
            Ledger ledger,
            Today today,
            Transactions transactions) {
        this.customers = customers;
        this.portfolios = portfolios;
        this.levelSpells = levelSpells;
        this.ledger = ledger;
        this.today = today;
        this.transactions = transactions;
    }

    public void writeTo(CsvOutput csv) {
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

    private void write(CsvOutput csv, List<String> chunk, LocalDate day) {
        List<String> ids = customers.withGroups(chunk);
        Portfolio portfolio = portfolios.of(ids);
        Levels levels = levelSpells.of(ids);
        Lots lots = ledger.lotsOf(ids);
        Set<String> own = Set.copyOf(chunk);
        for (Unit unit : portfolio.units()) {
            if (own.contains(unit.id().customerId())) {
                Account account = portfolio.accountOf(unit.id());
                Balance balance = lots.balance(account, day);
                Balance.Expiry next = balance.nextExpiry();
                csv.row(
                        unit.id().customerId(),
                        unit.id().contractId(),
                        levels.of(unit),
                        CardKind.dueTo(account, levels).map(CardKind::code).orElse("none"),
                        Spending.of(account, levels, day).isAllowed(),
                        balance.points(),
                        next == null ? null : next.lastDay(),
                        next == null ? null : next.points());
            }
        }
    }
}
