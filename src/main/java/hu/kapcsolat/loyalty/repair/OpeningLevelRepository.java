package hu.kapcsolat.loyalty.repair;

import hu.kapcsolat.customer.contract.ContractColumns;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.level.LevelChange;
import hu.kapcsolat.platform.database.Columns;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The levels that came over from an earlier system, as they were fed. */
@Repository
class OpeningLevelRepository {
    private final JdbcClient jdbc;

    OpeningLevelRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** It was imported after the close of {@code closedThrough}, if there had been any. */
    record OpeningLevel(LevelChange change, @Nullable YearMonth closedThrough) {}

    List<OpeningLevel> of(CustomerIds ids) {
        return jdbc.sql("SELECT * FROM opening_level WHERE customer_id IN (:ids)")
                .param("ids", ids)
                .query((row, n) -> new OpeningLevel(
                        LevelChange.carriedOver(
                                ContractColumns.unitId(row),
                                Columns.constant(row, "level", Level.class),
                                Columns.date(row, "since")),
                        Columns.monthOrNull(row, "closed_through")))
                .list();
    }
}
