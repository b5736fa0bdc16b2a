package hu.kapcsolat.feed.checking;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import hu.kapcsolat.feed.importing.ImportOptions;
import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.platform.ConfirmationNeededException;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Visitor;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

/** Imports that would lose stored values are refused until they are forced. */
class SlipsTest extends EngineTest {

    private static final String BILLS = "month,contract_id,net_amount,gross_amount,invoice_number,due_on,paid_on\n";

    @BeforeEach
    void aBillThatIsNotPaidYet() {
        load(new Feeds().person(ANNA).sim("m", ANNA));
        load(unpaid());
    }

    @Test
    void anotherInvoiceDoesNotReplaceABillUnlessItIsForced() {
        Path other = Feeds.file("charges.csv", BILLS + "2026-10,m,500,635,SZ-2,2026-11-15,\n");

        assertThatThrownBy(() -> load(other))
                .hasMessageContainingAll(
                        "line 2", "SZ-2 (500 Ft) would replace SZ-1 (6,499 Ft)", "as invoices", "--force");
        assertThatThrownBy(() -> load(ImportOptions.DRY_RUN, other)).isInstanceOf(ConfirmationNeededException.class);
        assertThat(stored("invoice_number")).isEqualTo("SZ-1");

        load(ImportOptions.FORCED, other);
        assertThat(stored("invoice_number")).isEqualTo("SZ-2");
    }

    @ParameterizedTest
    @CsvSource({"7, 2, false", "7, 3, true", "59, 3, true", "60, 3, false"})
    void clearingAColumnOnOverFivePercentAndAtLeastThreeRowsIsRefused(int withEmail, int cleared, boolean refused) {
        load(new Feeds()
                .person(IntStream.range(1, withEmail)
                        .mapToObj(i -> Integer.toString(300_000_000 + i))
                        .toArray(String[]::new)));
        Path emptied = Feeds.file(
                "customers.csv",
                IntStream.rangeClosed(1, cleared)
                        .mapToObj(i -> 300_000_000 + i + ",\n")
                        .collect(joining("", "customer_id,email\n", "")));

        if (refused) {
            assertThatThrownBy(() -> load(emptied))
                    .hasMessageContainingAll("email", "3 stored values would be cleared");
            assertThat(addresses()).isEqualTo(withEmail);
        }
        load(refused ? ImportOptions.FORCED : ImportOptions.USUAL, emptied);
        assertThat(addresses()).isEqualTo(withEmail - cleared);
    }

    @Test
    void anOldFileDoesNotUndoWhatHasComeSince() {
        load(unpaid());
        Path payment = Feeds.file("charges-paid.csv", "month,contract_id,paid_on\n2026-10,m,2026-11-10\n");
        load(payment);

        assertThatThrownBy(() -> load(unpaid()))
                .hasMessageContainingAll("charges.csv", "this very file was imported", "1 row");
        load(unpaid(), payment);

        assertThat(stored("paid_on")).isEqualTo("2026-11-10");
    }

    @Test
    void aFileWhoseImportWasUndoneCanBeImportedAgain() {
        Path payment = Feeds.file("charges.csv", "month,contract_id,paid_on\n2026-10,m,2026-11-10\n");
        load(payment);
        undo();

        load(payment);

        assertThat(stored("paid_on")).isEqualTo("2026-11-10");
    }

    @Test
    void theUploadPageAsksTheSameQuestion() {
        Visitor admin = staff(StaffRole.ADMINISTRATOR);
        String job = admin.send(MockMvcRequestBuilders.multipart("/staff/admin/feeds")
                        .file(new MockMultipartFile(
                                "files",
                                "charges.csv",
                                null,
                                (BILLS + "2026-10,m,500,635,SZ-2,2026-11-15,\n").getBytes(UTF_8)))
                        .with(Visitor.csrf()))
                .location();
        await().until(() -> admin.get(job).text("#state").equals("Needs your word"));
        assertThat(admin.get(job).text("#job")).contains("would replace SZ-1", "go on anyway");
        assertThat(stored("invoice_number")).isEqualTo("SZ-1");

        String forced = admin.submit(admin.get(job)).location();

        await().until(() -> admin.get(forced).text("#state").equals("Finished"));
        assertThat(stored("invoice_number")).isEqualTo("SZ-2");
    }

    private static Path unpaid() {
        return Feeds.file("charges.csv", BILLS + "2026-10,m,6499,8254,SZ-1,2026-11-15,\n");
    }

    private String stored(String column) {
        return jdbc.sql("SELECT " + column + " FROM charge")
                .query(String.class)
                .list()
                .get(0);
    }

    private long addresses() {
        return jdbc.sql("SELECT COUNT(email) FROM customer").query(Long.class).single();
    }
}
