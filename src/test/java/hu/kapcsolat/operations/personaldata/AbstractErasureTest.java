package hu.kapcsolat.operations.personaldata;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.operations.backup.Dumps;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.support.SpendingTest;
import hu.kapcsolat.support.Visitor;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import javax.sql.DataSource;

abstract class AbstractErasureTest extends SpendingTest {

    /** Erases the customer, or without one all who are due. It requires the ledger to be sound afterwards, and returns the report. */
    List<String> erase(String customerId, boolean dryRun) {
        said.clear();
        ErasureService erasures = beans.getBean(ErasureService.class);
        if (customerId == null) {
            erasures.eraseDue(dryRun, AuditTrail.currentActor(), listener);
        } else {
            erasures.eraseOne(new CustomerId(customerId), dryRun, AuditTrail.currentActor(), listener);
        }
        assertThat(ledgerFaults()).isEmpty();
        return List.copyOf(said);
    }

    String backup() throws SQLException, IOException {
        return Dumps.of(beans.getBean(DataSource.class));
    }

    /** Files a complaint that names the customer, and returns its reference. */
    static String complain(Visitor visitor, String contractId) {
        return visitor.post("/services/" + contractId + "/complaint", "description", "Titkos panasz", "confirm", "true")
                .reference();
    }

    void resolve(String reference, String... fields) {
        Visitor.Answer answer = staff(StaffRole.AGENT)
                .post(
                        "/staff/requests/" + reference + "/resolve?confirm=",
                        Stream.concat(Stream.of("text", "Titkos válasz"), Stream.of(fields))
                                .toArray(String[]::new));
        assertThat(answer.location()).as(answer.text()).isEqualTo("/staff/requests/" + reference);
    }
}
