package hu.kapcsolat;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.support.Visitor;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.springframework.http.HttpMethod;

/** Bulk work may hold a customer's locks, and that must cost visitors little. */
class LockWaitTest extends RouteWalk {
    @Test
    void noPageTakesALockOnCustomersData() throws SQLException {
        Visitor bea = signedIn(BEA);
        Visitor admin = staff(StaffRole.ADMINISTRATOR);

        try (Connection bulk = lockingEveryRow()) {
            for (Route route : routes().stream()
                    .filter(one -> one.method().equals(HttpMethod.GET)
                            && !one.pattern().equals("/error"))
                    .toList()) {
                assertThat((isStaffs(route) ? admin : bea).send(request(route)).status())
                        .as("%s", route)
                        .isLessThan(500);
            }
            bulk.rollback();
        }
    }

    @Test
    void aChangeGivesUpOnALockedCustomerAndCanBeSentAgain() throws SQLException {
        Visitor bea = signedIn(BEA);
        String review = "/bundles/change?bundle=beas-bundle&action=cancel";

        try (Connection bulk = lockingEveryRow()) {
            assertThat(bea.confirm(review).status()).isEqualTo(503);
            bulk.rollback();
        }

        assertThat(bea.confirm(review).status()).isEqualTo(302);
    }

    @Test
    void onlyBulkWorkWaitsLongerThanFiveSeconds() {
        TransactionRunner transactions = beans.getBean(TransactionRunner.class);
        Supplier<Integer> wait = () -> jdbc.sql("SELECT @@innodb_lock_wait_timeout")
                .query(Integer.class)
                .single();

        assertThat(List.of(transactions.write(wait), transactions.bulk(wait), transactions.write(wait)))
                .containsExactly(5, 50, 5);
    }

    /** A visit may touch its own session, and staff's looks are recorded. */
    private Connection lockingEveryRow() throws SQLException {
        Connection connection = beans.getBean(DataSource.class).getConnection();
        connection.setAutoCommit(false);
        try (Statement sql = connection.createStatement()) {
            for (String table :
                    Stream.concat(tables().stream(), Stream.of("batch_turn")).toList()) {
                if (!Set.of("session", "audit_event").contains(table)) {
                    sql.execute("SELECT * FROM " + table + " FOR UPDATE");
                }
            }
        }
        return connection;
    }
}
