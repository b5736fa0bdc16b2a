package hu.kapcsolat.loyalty.repair;

import static hu.kapcsolat.customer.directory.CustomerColumns.among;
import static hu.kapcsolat.customer.directory.CustomerColumns.parametersOf;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.customer.contract.ContractColumns;
import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.loyalty.card.CardNumber;
import hu.kapcsolat.loyalty.card.CardService;
import hu.kapcsolat.loyalty.history.ReplayFacts;
import hu.kapcsolat.loyalty.ledger.NewLot;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.level.LevelChange;
import hu.kapcsolat.platform.database.Columns;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The levels, cards and points that came over from an earlier system, as they were fed. */
@Repository
public class OpeningStateRepository {

    private final JdbcClient jdbc;

    OpeningStateRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** The latest day on which any points were credited, and how many lots have it. */
    public record LatestCredit(LocalDate day, long lots) {

        /** A month's points are dated the first of the next, or by some systems its own last day. */
        public YearMonth month() {
            return YearMonth.from(day.plusDays(1)).minusMonths(1);
        }
    }

    public Optional<LatestCredit> latestCredit() {
        return jdbc.sql(
                        "SELECT credited_on, COUNT(*) FROM opening_points WHERE points > 0 GROUP BY credited_on ORDER BY credited_on DESC LIMIT 1")
                .query((row, n) -> new LatestCredit(Columns.date(row, "credited_on"), row.getLong(2)))
                .optional();
    }

    /** Returns the balance that each unit had in the earlier system. */
    public Map<UnitId, Long> balances(CustomerIds ids) {
        return points(ids, 1).stream()
                .collect(toMap(
                        ReplayFacts.OpeningBalance::unit,
                        opening -> opening.lot().points(),
                        Long::sum));
    }

    List<LevelChange> levels(CustomerIds ids) {
        return jdbc.sql("SELECT * FROM opening_level WHERE " + among("customer_id", ids))
                .params(parametersOf(ids))
                .query((row, n) -> LevelChange.carriedOver(
                        ContractColumns.unitId(row),
                        Columns.constant(row, "level", Level.class),
                        Columns.date(row, "since")))
                .list();
    }

    List<ReplayFacts.OpeningBalance> points(CustomerIds ids, int lotMonths) {
        return jdbc.sql("SELECT * FROM opening_points WHERE " + among("customer_id", ids)
                        + " ORDER BY customer_id, contract_id, credited_on")
                .params(parametersOf(ids))
                .query((row, n) -> new ReplayFacts.OpeningBalance(
                        ContractColumns.unitId(row),
                        NewLot.of(Columns.date(row, "credited_on"), lotMonths, row.getLong("points"))))
                .list();
    }

    /** Returns the cards that were fed since the customers were last replayed, and takes them off that list. */
    List<CardService.CarriedCard> takeNewCards(CustomerIds ids) {
        List<CardService.CarriedCard> cards = jdbc.sql(
                        "SELECT * FROM opening_level WHERE card_due AND " + among("customer_id", ids))
                .params(parametersOf(ids))
                .query((row, n) -> {
                    String number = row.getString("card_number");
                    return new CardService.CarriedCard(
                            ContractColumns.unitId(row),
                            Columns.constant(row, "level", Level.class),
                            number == null ? null : new CardNumber(number),
                            Columns.monthOrNull(row, "card_expires"));
                })
                .list();
        if (!cards.isEmpty()) {
            jdbc.sql("UPDATE opening_level SET card_due = FALSE WHERE customer_id IN (:ids)")
                    .param("ids", ids)
                    .update();
        }
        return cards;
    }
}
