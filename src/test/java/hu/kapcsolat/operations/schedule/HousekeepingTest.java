package hu.kapcsolat.operations.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.delivery.Outbox;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.messaging.Message;
import hu.kapcsolat.customer.messaging.Messenger;
import hu.kapcsolat.operations.status.StatusService;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.UnattendedTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;

class HousekeepingTest extends UnattendedTest {
    private void beaLeaves(String day) throws IOException {
        drop(new Feeds().person(ANNA, BEA).sim("m", ANNA).add("contracts", "b," + BEA + ",mobile,2020-01-01," + day));
        run();
    }

    private List<String> erased() {
        return jdbc.sql("SELECT customer_id FROM customer WHERE erased_on IS NOT NULL")
                .query(String.class)
                .list();
    }

    @Test
    void aLeaverIsErasedThirtyDaysAfterTheNewsAndListed() throws IOException {
        beaLeaves("2021-12-01");
        assertThat(beans.getBean(StatusService.class).report().asText())
                .contains("Next to be erased\n  " + BEA + "  from 2027-01-09");

        runOn("2027-01-08");
        assertThat(erased()).isEmpty();
        runOn("2027-01-09");

        assertThat(erased()).containsExactly(BEA);
        assertThat(backups().resolve("erased.txt")).hasContent(BEA);
    }

    @Test
    void aMistypedEndThatIsCorrectedInTimeErasesNobody() throws IOException {
        beaLeaves("2021-12-01");
        clock.setDay("2027-01-05");
        beaLeaves("2026-12-01");

        runOn("2027-06-01");

        assertThat(erased()).isEmpty();
    }

    @Test
    void somebodyWhoWasStillACustomerInTheBackupIsErasedAgain() {
        load(new Feeds().person(ANNA, BEA).goldSim("b", BEA, 100).charges("b", "2026-11", "2026-11", 5000));
        close("2026-11");
        signedIn(BEA).post("/services/b/complaint", "description", "Nothing works.", "confirm", "true");
        jdbc.sql("INSERT INTO pending_erasure (customer_id) VALUES (?), (?)")
                .params(BEA, ANNA_TOO)
                .update();
        load(new Feeds().person(ANNA_TOO));

        assertThat(run()).isTrue();

        assertThat(erased()).containsExactlyInAnyOrder(BEA, ANNA_TOO);
        assertThat(everyRow().get("service_request")).singleElement().hasFieldOrPropertyWithValue("state", "withdrawn");
        assertThat(everyRow().toString()).doesNotContain("c" + BEA + "@example.org");
    }

    @Test
    void oldBatchesGoSoonerThanExportsThatBillingHasLeft() throws IOException {
        beaLeaves("2026-12-01");
        drop("holds.csv", "nonsense");
        run();
        Path letter = Files.writeString(
                Files.createDirectories(exchange().resolveSibling("outbox")).resolve("old.txt"), "");
        Files.setLastModifiedTime(letter, FileTime.from(clock.instant()));
        String first = filesIn("out").get(0);

        runOn("2027-03-12");
        assertThat(filesIn("done")).isEmpty();
        assertThat(letter).doesNotExist();
        assertThat(filesIn("failed")).hasSize(1);
        assertThat(filesIn("out")).contains(first);

        runOn("2028-02-12");
        assertThat(filesIn("failed")).isEmpty();
        assertThat(filesIn("out")).doesNotContain(first);
    }

    @Test
    void aFailedBackupIsAProblemUntilOneSucceeds() throws IOException {
        load(new Feeds().person(ANNA));
        Files.writeString(backups(), "in the way");
        assertThat(run()).isFalse();
        assertThat(problems()).singleElement().asString().contains("daily backup has failed");

        Files.delete(backups());
        assertThat(run()).isTrue();

        assertThat(backups().resolve("kapcsolat-2026-12-10.zip")).exists();
        assertThat(alerts())
                .containsExactlyInAnyOrder(
                        "Problem: The daily backup has failed", "Cleared: The daily backup has failed");
    }

    @Test
    void aRequestIsAProblemOnTheDayBeforeItsDeadline() {
        load(new Feeds().person(ANNA).sim("m", ANNA));
        clock.setDay("2026-06-01");
        String reference = signedIn(ANNA)
                .post("/services/m/complaint", "description", "Nothing works.", "confirm", "true")
                .reference();
        runOn("2026-06-29");
        assertThat(problems()).isEmpty();

        runOn("2026-07-01");

        assertThat(problems()).singleElement().asString().contains(reference);
    }

    @Test
    void aStandstillLosesNoRefundAndSendsNoStaleReminder() {
        clock.setDay("2026-05-30");
        load(new Feeds()
                .person(ANNA)
                .add("contracts", "net," + ANNA + ",internet,2020-01-01")
                .add("plans", "net,2020-01-01,DSL Medium,6000"));
        run();
        beans.getBean(Messenger.class)
                .remind(List.of(Message.of(
                        beans.getBean(CustomerRepository.class).get(new CustomerId(ANNA)),
                        Phrase.text("Stale"),
                        Phrase.text("Stale"),
                        null)));
        clock.setDay("2026-09-02");
        load(new Feeds().add("holds", "net,suspended,2026-06-01,2026-06-10,operator"));

        run();

        assertThat(everyRow().get("payout")).hasSize(1);
        assertThat(mail()).extracting(Outbox.Letter::subject).doesNotContain("Stale");
    }
}
