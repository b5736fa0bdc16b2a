package hu.kapcsolat.loyalty.card;

import hu.kapcsolat.loyalty.programme.Programme;
import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.ExportSequencer;
import hu.kapcsolat.platform.text.Names;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Plastic for the card maker: the orders, and {@code export card-orders}. */
@Repository
public class CardOrderRepository {
    private static final String DETAILS = """
            SELECT o.*, card_number, card.kind, expires, card.customer_id, name,
                   IFNULL((SELECT IFNULL(portal_card_address, card_address)
                        FROM customer member FORCE INDEX (group_id) STRAIGHT_JOIN registration r USING (customer_id)
                        WHERE member.group_id = holder.group_id AND applied AND IFNULL(portal_card_address, card_address) IS NOT NULL
                        ORDER BY IFNULL(portal_declared_on, declared_on) DESC, r.customer_id, with_customer_id LIMIT 1),
                       IFNULL(holder.portal_address, holder.address)) address
            FROM card_order o JOIN card USING (card_id) JOIN customer holder ON holder.customer_id = card.customer_id""";

    private final JdbcClient jdbc;
    private final ExportSequencer handover;
    private final int days;

    CardOrderRepository(JdbcClient jdbc, ExportSequencer handover, Programme programme) {
        this.jdbc = jdbc;
        this.handover = handover;
        this.days = programme.plasticDays();
    }

    LocalDate dueOn(LocalDate orderedOn) {
        return orderedOn.plusDays(days);
    }

    /** Orders those of the cards that are plastic. */
    void place(Collection<String> numbers, CardOrderReason reason, LocalDate day) {
        if (!numbers.isEmpty()) {
            jdbc.sql("""
                    INSERT INTO card_order (card_id, reason, ordered_on, due_on)
                    SELECT card_id, :reason, :day, :due FROM card WHERE card_number IN (:numbers) AND plastic""")
                    .params(Map.of("reason", Names.code(reason), "day", day, "due", dueOn(day), "numbers", numbers))
                    .update();
        }
    }

    /** A card that stops or is blocked before the maker has heard of it is not made. */
    void withdraw(Collection<Card> cards) {
        if (!cards.isEmpty()) {
            jdbc.sql("DELETE FROM card_order WHERE card_id IN (:ids) AND sequence IS NULL")
                    .param("ids", cards.stream().map(Card::id).toList())
                    .update();
        }
    }

    public void writeTo(CsvOutput csv, long after) {
        csv.row(
                "sequence",
                "ordered_on",
                "due_on",
                "reason",
                "card_number",
                "card",
                "expires",
                "customer_id",
                "name",
                "address");
        handover.forEachAfter(
                after,
                "card_order",
                DETAILS,
                row -> csv.row(
                        row.getLong("sequence"),
                        Columns.date(row, "ordered_on"),
                        Columns.date(row, "due_on"),
                        row.getString("reason"),
                        row.getString("card_number"),
                        row.getString("kind"),
                        Card.expiryCode(Columns.month(row, "expires")),
                        row.getString("customer_id"),
                        row.getString("name"),
                        row.getString("address")));
    }
}
