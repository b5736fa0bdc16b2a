package hu.kapcsolat.bundle.change;

import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.Query;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Finds the invitations that wait for an answer. */
@Repository
class OpenInvitationRepository {

    private final JdbcClient jdbc;

    OpenInvitationRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    Query<List<Invitation>> to(Collection<String> phoneNumbers, LocalDate day) {
        return phoneNumbers.isEmpty()
                ? Query.of(List::of)
                : Query.select(
                        jdbc,
                        "id, bundle_id, phone_number, sponsor_id, last_day",
                        "group_invitation WHERE phone_number IN (:numbers) AND last_day >= :day",
                        Map.of("numbers", phoneNumbers, "day", day),
                        (row, n) -> new Invitation(
                                row.getLong("id"),
                                row.getString("bundle_id"),
                                row.getString("phone_number"),
                                new ContractId(row.getString("sponsor_id")),
                                Columns.date(row, "last_day")));
    }
}
