package hu.kapcsolat.ledger;

import static java.util.stream.Collectors.groupingBy;

import hu.kapcsolat.customer.UnitId;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
class LotRepository {
    private static final String WITH_POINTS = "SELECT * FROM lot WHERE customer_id IN (:ids) AND remaining > 0";

    private final JdbcClient jdbc;

    LotRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    Lots withPoints(Collection<String> customerIds) {
        return new Lots(read(jdbc.sql(WITH_POINTS).param("ids", customerIds)));
    }

    Lots endingBy(Collection<String> customerIds, LocalDate day) {
        return new Lots(read(jdbc.sql(WITH_POINTS + " AND usable_through <= :day")
                .param("ids", customerIds)
                .param("day", day)));
    }

    Map<UnitId, List<Lot>> carriedOver(Collection<String> customerIds) {
        return read(jdbc.sql("""
                SELECT lot.* FROM lot JOIN ledger_entry USING (customer_id, entry_no)
                WHERE customer_id IN (:ids) AND kind = 'opening'""").param("ids", customerIds)).stream().collect(groupingBy(Lot::unit));
    }

    private static List<Lot> read(JdbcClient.StatementSpec query) {
        return query.query((row, n) -> Lot.read(row)).list();
    }
}
