package hu.kapcsolat.feed.applying;

import hu.kapcsolat.customer.contract.ContractColumns;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.loyalty.card.CardNumber;
import hu.kapcsolat.loyalty.card.CardService;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.level.LevelChange;
import hu.kapcsolat.platform.database.Columns;
import java.time.YearMonth;
import java.util.List;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Reads and dates the staged rows of the {@code levels} and {@code points} feeds. */
@Repository
class StagedOpeningRepository {

    private final JdbcClient jdbc;

    StagedOpeningRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** A repair must know from which close on these levels were there. */
    void dateLevels(YearMonth closedThrough) {
        jdbc.sql("UPDATE staged STRAIGHT_JOIN opening_level USING (customer_id, contract_id) SET closed_through = ?")
                .param(closedThrough.atDay(1))
                .update();
    }

    List<LevelChange> levels(CustomerIds ids) {
        return rows(
                ids,
                (row, n) -> LevelChange.carriedOver(
                        ContractColumns.unitId(row),
                        Columns.constant(row, "level", Level.class),
                        Columns.date(row, "since")));
    }

    List<CardService.CarriedCard> cards(CustomerIds ids) {
        return rows(ids, (row, n) -> {
            String number = row.getString("card_number");
            return new CardService.CarriedCard(
                    ContractColumns.unitId(row),
                    Columns.constant(row, "level", Level.class),
                    number == null ? null : new CardNumber(number),
                    Columns.monthOrNull(row, "card_expires"));
        });
    }

    List<Ledger.OpeningBalance> balances(CustomerIds ids) {
        return rows(
                ids,
                (row, n) -> new Ledger.OpeningBalance(
                        ContractColumns.unitId(row), Columns.date(row, "credited_on"), row.getLong("points")));
    }

    private <T> List<T> rows(CustomerIds ids, RowMapper<T> mapper) {
        return jdbc.sql("SELECT * FROM staged WHERE customer_id IN (:ids)")
                .param("ids", ids)
                .query(mapper)
                .list();
    }
}
