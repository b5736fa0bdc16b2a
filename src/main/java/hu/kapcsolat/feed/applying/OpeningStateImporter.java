package hu.kapcsolat.feed.applying;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.loyalty.card.CardNumber;
import hu.kapcsolat.loyalty.card.CardService;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.level.LevelChange;
import hu.kapcsolat.loyalty.level.LevelChangeReason;
import hu.kapcsolat.loyalty.level.LevelRepository;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.time.Today;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Consumer;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Turns staged {@code levels} and {@code points} rows into levels, cards and lots, a chunk of customers at a time. */
@Repository
class OpeningStateImporter {
    private final JdbcClient jdbc;
    private final CustomerRepository customers;
    private final PortfolioLoader portfolios;
    private final LevelRepository levelSpells;
    private final CardService cards;
    private final Ledger ledger;
    private final Today today;

    OpeningStateImporter(
            JdbcClient jdbc,
            CustomerRepository customers,
            PortfolioLoader portfolios,
            LevelRepository levelSpells,
            CardService cards,
            Ledger ledger,
            Today today) {
        this.jdbc = jdbc;
        this.customers = customers;
        this.portfolios = portfolios;
        this.levelSpells = levelSpells;
        this.cards = cards;
        this.ledger = ledger;
        this.today = today;
    }

    void carryLevels() {
        forEachChunk(chunk -> {
            List<String> ids = customers.lockGroups(chunk);
            levelSpells.carryOver(rows(
                    chunk,
                    (row, n) -> new LevelChange(
                            UnitId.read(row),
                            Columns.constant(row, "level", Level.class),
                            Columns.date(row, "since"),
                            Columns.month(row, "since"),
                            LevelChangeReason.CARRIED_OVER)));
            cards.carryOver(rows(chunk, OpeningStateImporter::card), today.date());
            cards.bringUpToDate(portfolios.of(ids), levelSpells.of(ids), today.date());
        });
    }

    void carryPoints() {
        forEachChunk(chunk -> {
            customers.lockGroups(chunk);
            ledger.carryOver(rows(
                    chunk,
                    (row, n) -> new Ledger.OpeningBalance(
                            UnitId.read(row), Columns.date(row, "credited_on"), row.getLong("points"))));
        });
    }

    private static CardService.CarriedCard card(ResultSet row, int rowNumber) throws SQLException {
        String number = row.getString("card_number");
        return new CardService.CarriedCard(
                UnitId.read(row),
                Columns.constant(row, "level", Level.class),
                number == null ? null : new CardNumber(number),
                Columns.monthOrNull(row, "card_expires"));
    }

    private <T> List<T> rows(List<String> customerIds, RowMapper<T> mapper) {
        return jdbc.sql("SELECT * FROM staged WHERE customer_id IN (:ids)")
                .param("ids", customerIds)
                .query(mapper)
                .list();
    }

    private void forEachChunk(Consumer<List<String>> work) {
        for (List<String> ids = chunkAfter(""); !ids.isEmpty(); ids = chunkAfter(ids.get(ids.size() - 1))) {
            work.accept(ids);
        }
    }

    private List<String> chunkAfter(String id) {
        return jdbc.sql("SELECT DISTINCT customer_id FROM staged WHERE customer_id > ? ORDER BY customer_id LIMIT ?")
                .params(id, CustomerRepository.CHUNK)
                .query((row, n) -> row.getString(1))
                .list();
    }
}
