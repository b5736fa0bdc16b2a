package hu.kapcsolat.loyalty.card;

import static hu.kapcsolat.platform.database.BatchWriter.row;
import static java.util.Objects.requireNonNull;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.Chunk;
import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
class CardRepository {
    private static final String INSERT = """
            INSERT INTO card (card_number, customer_id, contract_id, kind, issued_on, expires, plastic)
            VALUES (?, ?, ?, ?, ?, ?, ?)""";

    private final JdbcClient jdbc;
    private final BatchWriter batches;

    CardRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    /** Without a number, it gets an unused one. */
    record NewCard(UnitId unit, CardType kind, @Nullable CardNumber number, YearMonth expires, boolean plastic) {}

    List<Card> live(Collection<String> customerIds) {
        return Chunk.select(jdbc, customerIds, "SELECT * FROM card WHERE customer_id IN (:ids) AND stopped_on IS NULL")
                .query((row, n) -> new Card(
                        row.getLong("card_id"),
                        new CardNumber(row.getString("card_number")),
                        UnitId.read(row),
                        Columns.constant(row, "kind", CardType.class),
                        Columns.month(row, "expires"),
                        row.getString("pin_hash") == null,
                        row.getBoolean("plastic"),
                        row.getString("blocked_on") != null))
                .list();
    }

    /** Live or stopped. */
    boolean isFiledUnder(Collection<String> customerIds, long cardId) {
        return jdbc.sql("SELECT EXISTS (SELECT 1 FROM card WHERE card_id = :card AND customer_id IN (:ids))")
                .params(Map.of("card", cardId, "ids", customerIds))
                .query(Boolean.class)
                .single();
    }

    /** Returns the numbers that it made up. */
    Set<String> issue(List<NewCard> cards, LocalDate day) {
        Map<Boolean, List<NewCard>> numbered =
                cards.stream().collect(Collectors.partitioningBy(card -> card.number() != null));
        // A carried-over number that is there already is this unit's own, imported again: it keeps its PIN.
        batches.write(
                INSERT + " ON DUPLICATE KEY UPDATE kind = VALUES(kind), expires = VALUES(expires), stopped_on = NULL",
                requireNonNull(numbered.get(true)),
                card -> values(card, requireNonNull(card.number()).digits(), day));
        List<NewCard> fresh = requireNonNull(numbered.get(false));
        Set<String> numbers = unusedNumbers(fresh.size());
        Iterator<String> next = numbers.iterator();
        batches.write(INSERT, fresh, card -> values(card, next.next(), day));
        return numbers;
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

    Set<String> blockedNumbers(Collection<String> customerIds) {
        return Set.copyOf(
                jdbc.sql("SELECT card_number FROM card WHERE customer_id IN (:ids) AND blocked_on IS NOT NULL")
                        .param("ids", customerIds)
                        .query((row, n) -> row.getString(1))
                        .list());
    }

    void makePlastic(Card card) {
        jdbc.sql("UPDATE card SET plastic = TRUE WHERE card_id = ?")
                .param(card.id())
                .update();
    }

    Optional<String> customerWith(CardNumber number) {
        return jdbc.sql("SELECT customer_id FROM card WHERE card_number = ?")
                .param(number.digits())
                .query(String.class)
                .optional();
    }

    Optional<String> pinHash(Card card) {
        return jdbc.sql("SELECT pin_hash FROM card WHERE card_id = ? AND pin_hash IS NOT NULL")
                .param(card.id())
                .query(String.class)
                .optional();
    }

    void setPinHash(Card card, String hash) {
        jdbc.sql("UPDATE card SET pin_hash = ? WHERE card_id = ?")
                .params(hash, card.id())
                .update();
    }

    /** Among millions of random numbers a repeat is to be expected. */
    private Set<String> unusedNumbers(int count) {
        Set<String> numbers = new HashSet<>();
        while (numbers.size() < count) {
            Stream.generate(CardNumber::random)
                    .limit(count - (long) numbers.size())
                    .forEach(number -> numbers.add(number.digits()));
            jdbc.sql("SELECT card_number FROM card WHERE card_number IN (:numbers)")
                    .param("numbers", numbers)
                    .query(String.class)
                    .list()
                    .forEach(numbers::remove);
        }
        return numbers;
    }

    private static @Nullable Object[] values(NewCard card, String number, LocalDate day) {
        return row(
                number,
                card.unit().customerId(),
                card.unit().contractId(),
                card.kind(),
                day,
                card.expires(),
                card.plastic());
    }
}
