package hu.kapcsolat.feed.applying;

import hu.kapcsolat.customer.contract.ContractColumns;
import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.loyalty.card.CardNumber;
import hu.kapcsolat.loyalty.card.CardService;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.level.LevelChange;
import hu.kapcsolat.loyalty.level.LevelChangeReason;
import hu.kapcsolat.platform.database.Columns;
import java.util.List;
import java.util.function.Consumer;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Reads the staged rows of the {@code levels} and {@code points} feeds. */
@Repository
class StagedOpeningRepository {

    private final JdbcClient jdbc;

    StagedOpeningRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Visits the customers that have staged rows, a chunk at a time. */
    void forEachChunk(Consumer<CustomerIds> work) {
        for (CustomerIds ids = chunkAfter("");
                !ids.isEmpty();
                ids = chunkAfter(ids.last().value())) {
            work.accept(ids);
        }
    }

    List<LevelChange> levels(CustomerIds ids) {
        return rows(
                ids,
                (row, n) -> new LevelChange(
                        ContractColumns.unitId(row),
                        Columns.constant(row, "level", Level.class),
                        Columns.date(row, "since"),
                        Columns.month(row, "since"),
                        LevelChangeReason.CARRIED_OVER));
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

    private CustomerIds chunkAfter(String id) {
        return CustomerColumns.customerIds(
                jdbc.sql("SELECT DISTINCT customer_id FROM staged WHERE customer_id > ? ORDER BY customer_id LIMIT ?")
                        .params(id, CustomerRepository.CHUNK_SIZE));
    }
}
