package hu.kapcsolat.loyalty.card;

import static hu.kapcsolat.customer.directory.CustomerColumns.among;
import static hu.kapcsolat.customer.directory.CustomerColumns.parametersOf;
import static hu.kapcsolat.platform.database.BatchWriter.row;

import hu.kapcsolat.customer.contract.ContractColumns;
import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.Query;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
public class CardRepository {
    private static final String INSERT = """
            INSERT INTO card (card_number, customer_id, contract_id, kind, issued_on, expires, plastic)
            VALUES (?, ?, ?, ?, ?, ?, ?)""";

    private final JdbcClient jdbc;
    private final BatchWriter batches;

    CardRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    record NewCard(UnitId unit, CardType type, CardNumber number, YearMonth expires, boolean plastic) {}

    List<Card> live(CustomerIds customerIds) {
        return queryLive(customerIds).get();
    }

    public Query<List<Card>> queryLive(CustomerIds customerIds) {
        return Query.select(
                jdbc,
                "card_id, card_number, customer_id, contract_id, kind, expires, pin_hash, plastic, blocked_on",
                "card WHERE " + among("customer_id", customerIds) + " AND stopped_on IS NULL",
                parametersOf(customerIds),
                (row, n) -> card(row));
    }

    /** Returns those that still work on the day. */
    public List<FormerCard> findFormer(CustomerIds customerIds, LocalDate day) {
        return jdbc.sql(
                        "SELECT * FROM card WHERE customer_id IN (:ids) AND works_through >= :day AND stopped_on IS NOT NULL AND card_number IS NOT NULL")
                .params(Map.of("ids", customerIds, "day", day))
                .query((row, n) -> new FormerCard(card(row), Columns.date(row, "works_through")))
                .list();
    }

    void supersede(List<FormerCard> cards, LocalDate day) {
        batches.write(
                "UPDATE card SET stopped_on = ?, works_through = ? WHERE card_id = ?",
                cards,
                one -> row(day, one.worksThrough(), one.card().id()));
    }

    /** Ends the cards that these have replaced. */
    void endFormer(List<Card> cards) {
        batches.write(
                "UPDATE card SET works_through = NULL WHERE customer_id = ? AND contract_id = ? AND card_id < ? AND works_through IS NOT NULL",
                cards,
                card -> row(card.unit().customerId(), card.unit().contractKey(), card.id()));
    }

    /** Returns the unit of a card, live or stopped, that belongs to one of these customers. */
    public Optional<UnitId> findUnit(CustomerIds customerIds, long cardId) {
        return jdbc.sql("SELECT customer_id, contract_id FROM card WHERE card_id = :card AND customer_id IN (:ids)")
                .params(Map.of("card", cardId, "ids", customerIds))
                .query((row, n) -> ContractColumns.unitId(row))
                .optional();
    }

    void add(List<NewCard> cards, LocalDate day) {
        batches.write(INSERT, cards, card -> values(card, day));
    }

    /** A number that is there already is its unit's own, imported again, and keeps its PIN. */
    void addOrRevive(List<NewCard> cards, LocalDate day) {
        batches.write(
                INSERT + " ON DUPLICATE KEY UPDATE kind = VALUES(kind), expires = VALUES(expires), stopped_on = NULL",
                cards,
                card -> values(card, day));
    }

    /** Returns those of the numbers that a card has, or once had. */
    List<CardNumber> findTaken(Collection<CardNumber> numbers) {
        return jdbc.sql("SELECT card_number FROM card WHERE card_number IN (:numbers)")
                .param("numbers", numbers.stream().map(CardNumber::digits).toList())
                .query((row, n) -> new CardNumber(row.getString(1)))
                .list();
    }

    void stop(List<Card> cards, LocalDate day) {
        batches.write("UPDATE card SET stopped_on = ? WHERE card_id = ?", cards, card -> row(day, card.id()));
    }

    void extend(Map<Card, YearMonth> expiries) {
        batches.write(
                "UPDATE card SET expires = ? WHERE card_id = ?",
                expiries.entrySet(),
                card -> row(card.getValue(), card.getKey().id()));
    }

    void block(Card card, LocalDate day) {
        jdbc.sql("UPDATE card SET blocked_on = IFNULL(blocked_on, ?) WHERE card_id = ?")
                .params(day, card.id())
                .update();
    }

    Set<String> blockedNumbers(CustomerIds customerIds) {
        return Set.copyOf(jdbc.sql(
                        "SELECT card_number FROM card WHERE customer_id IN (:ids) AND blocked_on IS NOT NULL AND card_number IS NOT NULL")
                .param("ids", customerIds)
                .query((row, n) -> row.getString(1))
                .list());
    }

    void makePlastic(Card card) {
        jdbc.sql("UPDATE card SET plastic = TRUE WHERE card_id = ?")
                .param(card.id())
                .update();
    }

    public Optional<CustomerId> customerWith(CardNumber number) {
        return jdbc.sql("SELECT customer_id FROM card WHERE card_number = ?")
                .param(number.digits())
                .query((row, n) -> CustomerColumns.customerId(row))
                .optional();
    }

    Optional<String> pinHash(Card card) {
        return jdbc.sql("SELECT pin_hash FROM card WHERE card_id = ? AND pin_hash IS NOT NULL")
                .param(card.id())
                .query(String.class)
                .optional();
    }

    boolean setFirstPinHash(Card card, String hash) {
        return jdbc.sql("UPDATE card SET pin_hash = ? WHERE card_id = ? AND pin_hash IS NULL")
                        .params(hash, card.id())
                        .update()
                == 1;
    }

    void setPinHash(Card card, String hash) {
        jdbc.sql("UPDATE card SET pin_hash = ? WHERE card_id = ?")
                .params(hash, card.id())
                .update();
    }

    private static @Nullable Object[] values(NewCard card, LocalDate day) {
        return row(
                card.number().digits(),
                card.unit().customerId(),
                card.unit().contractKey(),
                card.type(),
                day,
                card.expires(),
                card.plastic());
    }

    private static Card card(ResultSet row) throws SQLException {
        return new Card(
                row.getLong("card_id"),
                new CardNumber(row.getString("card_number")),
                ContractColumns.unitId(row),
                Columns.constant(row, "kind", CardType.class),
                Columns.month(row, "expires"),
                row.getString("pin_hash") == null,
                row.getBoolean("plastic"),
                row.getString("blocked_on") != null);
    }
}
