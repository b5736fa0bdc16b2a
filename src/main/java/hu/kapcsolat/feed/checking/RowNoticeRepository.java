package hu.kapcsolat.feed.checking;

import hu.kapcsolat.feed.staging.RowFinding;
import hu.kapcsolat.feed.staging.StagingRepository;
import hu.kapcsolat.platform.database.Columns;
import java.time.LocalDate;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Finds the staged rows that may deserve a notice. */
@Repository
class RowNoticeRepository {

    private final JdbcClient jdbc;
    private final StagingRepository staging;

    RowNoticeRepository(JdbcClient jdbc, StagingRepository staging) {
        this.jdbc = jdbc;
        this.staging = staging;
    }

    /** The first row that orders an offer on a day. The row's value is the offer. */
    record FirstOrder(RowFinding row, LocalDate orderedOn) {}

    /** Returns the first row of each plan, with the plan's name. */
    List<RowFinding> findPlans() {
        return jdbc.sql("SELECT MIN(origin), plan FROM staged GROUP BY plan ORDER BY 1")
                .query((row, n) -> StagingRepository.finding(row))
                .list();
    }

    /** Returns the first charge that corrects a closed month, if there is one, with the number of such charges. */
    List<RowFinding> findLateCharges() {
        return staging.find("SELECT MIN(origin), COUNT(*) " + StagingRepository.LATE_CHARGES + " HAVING COUNT(*) > 0");
    }

    /** Returns the rows whose column names a customer under a framework agreement, with that ID. */
    List<RowFinding> findFrameworkCustomers(String column) {
        return staging.find("SELECT origin, c.customer_id FROM staged s STRAIGHT_JOIN customer c ON c.customer_id = s."
                + column + " WHERE framework_agreement");
    }

    List<FirstOrder> findOrders() {
        return jdbc.sql("SELECT MIN(origin), offer, ordered_on FROM staged GROUP BY offer, ordered_on ORDER BY 1")
                .query((row, n) -> new FirstOrder(StagingRepository.finding(row), Columns.date(row, "ordered_on")))
                .list();
    }
}
