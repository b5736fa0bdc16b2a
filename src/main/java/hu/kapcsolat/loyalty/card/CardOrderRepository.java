package hu.kapcsolat.loyalty.card;

import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.ExportSequencer;
import hu.kapcsolat.platform.text.Names;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
class CardOrderRepository {

    static final String TABLE = "card_order";

    private final JdbcClient jdbc;

    CardOrderRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Orders those of the cards that are plastic. */
    void add(Collection<String> numbers, CardOrderReason reason, LocalDate orderedOn, LocalDate dueOn) {
        if (!numbers.isEmpty()) {
            jdbc.sql("""
                    INSERT INTO card_order (card_id, reason, ordered_on, due_on)
                    SELECT card_id, :reason, :day, :due FROM card WHERE card_number IN (:numbers) AND plastic""")
                    .params(Map.of("reason", Names.code(reason), "day", orderedOn, "due", dueOn, "numbers", numbers))
                    .update();
        }
    }

    /** Deletes the cards' orders that the card maker has not heard of yet. */
    void withdraw(Collection<Card> cards) {
        if (!cards.isEmpty()) {
            jdbc.sql(
                            "DELETE card_order FROM card_order FORCE INDEX (card_id) WHERE card_id IN (:ids) AND sequence IS NULL")
                    .param("ids", cards.stream().map(Card::id).toList())
                    .update();
        }
    }

    List<CardOrder> find(ExportSequencer.SequenceRange range) {
        return jdbc.sql("""
                SELECT o.*, card_number, kind, expires, customer_id FROM card_order o JOIN card USING (card_id)
                WHERE sequence > ? AND sequence <= ? ORDER BY sequence""")
                .params(range.after(), range.through())
                .query((row, n) -> new CardOrder(
                        row.getLong("sequence"),
                        Columns.date(row, "ordered_on"),
                        Columns.date(row, "due_on"),
                        Columns.constant(row, "reason", CardOrderReason.class),
                        row.getString("card_number") == null ? null : new CardNumber(row.getString("card_number")),
                        Columns.constant(row, "kind", CardType.class),
                        Columns.month(row, "expires"),
                        CustomerColumns.customerId(row)))
                .list();
    }
}
