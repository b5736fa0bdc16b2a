package hu.kapcsolat.operations.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.loyalty.redemption.RedemptionExport;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.SourceFiles;
import hu.kapcsolat.support.UnattendedTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.util.FileSystemUtils;

class ExportDeliveryTest extends UnattendedTest {
    @BeforeEach
    void annaHasPoints() {
        load(new Feeds()
                .person(ANNA)
                .goldSim("m", ANNA, 5000)
                .add("plans", "m,2026-01-01,Mobil S 2017,3000")
                .charges("m", "2026-11", "2026-11", 5000));
        close("2026-11");
    }

    @Test
    void eachRowGoesOutOnceThoughBillingTakesTheFilesAway() throws IOException {
        buyBillCredit(ANNA, 100);
        run();
        List<String> first = collected("redemptions");
        assertThat(SourceFiles.under(exchange().resolve("out")))
                .allSatisfy(file -> assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                        .isEqualTo("rw-r-----"));
        assertThat(collected("members")).containsExactly(members().get(1) + "," + ANNA + "-m");
        FileSystemUtils.deleteRecursively(exchange().resolve("out"));

        buyBillCredit(ANNA, 200);
        runOn("2026-12-11");
        runOn("2026-12-12");

        assertThat(filesIn("out")).hasSize(1);
        assertThat(Stream.concat(first.stream(), collected("redemptions").stream()))
                .containsExactlyElementsOf(byHand().subList(1, 3));
    }

    @Test
    void whatWasExportedByHandBeforeDoesNotGoOutAgain() throws IOException {
        buyBillCredit(ANNA, 100);
        byHand();
        buyBillCredit(ANNA, 200);
        run();
        buyBillCredit(ANNA, 300);
        byHand();
        runOn("2026-12-11");

        assertThat(collected("redemptions"))
                .extracting(row -> row.split(",", -1)[6])
                .containsExactly("200", "300");
    }

    @Test
    void aFileThatWasCommittedButCouldNotBeMovedGoesOutOnce() throws IOException {
        run();
        buyBillCredit(ANNA, 100);
        Path out = exchange().resolve("out");
        Outlet outlet = new Outlet(new ExchangeFolder(exchange()), beans.getBean(Today.class));
        FileSystemUtils.deleteRecursively(out);
        assertThatThrownBy(() -> beans.getBean(ExportDelivery.class).deliver(outlet, Progress.SILENT))
                .isInstanceOf(IOException.class);

        runOn("2026-12-11");

        assertThat(collected("redemptions")).hasSize(1);
    }

    @Test
    void nothingGoesOutUntilTheCheckPasses() throws IOException {
        buyBillCredit(ANNA, 100);
        jdbc.sql("UPDATE lot SET remaining = remaining + 1").update();
        assertThat(run()).isFalse();
        assertThat(filesIn("out")).isEmpty();
        assertThat(problems()).singleElement().asString().contains("check of the books has failed");

        jdbc.sql("UPDATE lot SET remaining = remaining - 1").update();
        assertThat(run()).isTrue();

        assertThat(collected("redemptions")).hasSize(1);
        assertThat(problems()).isEmpty();
    }

    @Test
    void discountsGoOutAtAMonthsEndAndThenOnlyTheirDifferences() throws IOException {
        runOn("2026-12-31");
        assertThat(collected("discounts-2026-12")).isEmpty();
        runOn("2027-01-01");
        assertThat(collected("discounts-2026-12")).containsExactly("2026-12,m,3000.00,0.00,0.00,0.00,3000.00");

        drop(new Feeds().add("plans", "m,2026-12-01,Mobil S 2017,3000,,500,2027-12-01"));
        runOn("2027-01-02");
        drop(new Feeds().add("contracts", "m," + ANNA + ",mobile,2026-01-01,2026-11-30"));
        runOn("2027-01-03");
        runOn("2027-01-04");

        assertThat(collected("discounts-2026-12"))
                .endsWith(
                        "2026-12,m,3000.00,500.00,0.00,0.00,2500.00,-500.00",
                        "2026-12,m,0.00,0.00,0.00,0.00,0.00,-2500.00")
                .hasSize(3);
        assertThat(collected("discounts-2026-11")).hasSize(1);
    }

    @Test
    void rowsThatARestoreHasLostAreNamedAndNotSentAgain() throws IOException {
        buyBillCredit(ANNA, 100);
        run();
        Files.writeString(exchange().resolve(".sent/redemptions"), "3");
        jdbc.sql("INSERT INTO sequence_floor (id, last_used) VALUES (1, 1000)").update();

        runOn("2026-12-11");
        runOn("2026-12-12");

        assertThat(problems()).singleElement().asString().contains("redemptions after number 1, through 3");
        assertThat(collected("redemptions")).hasSize(1);
    }

    @Test
    void theFilesThatARestoreHasLostAreImportedAgain() throws IOException {
        for (String id : List.of(BEA, ANNA_TOO)) {
            drop(new Feeds().person(id));
            run();
        }
        jdbc.sql("DELETE FROM job").update();
        jdbc.sql("DELETE FROM customer WHERE customer_id <> ?").param(ANNA).update();

        run();

        assertThat(everyRow().get("customer")).hasSize(3);
        assertThat(filesIn("done")).hasSize(2);
    }

    @Test
    void aCancellationAndAPrivacyChoiceReachBilling() throws IOException {
        String reference = signedIn(ANNA)
                .post("/services/m/cancellation", "ground", "notice", "last_day", "2026-12-31", "confirm", "true")
                .reference();
        staff(StaffRole.AGENT).post("/staff/requests/" + reference + "/resolve?confirm=");
        signedIn(ANNA).post("/account/privacy/consents", "marketing", "yes");
        run();

        assertThat(collected("request-changes"))
                .extracting(row -> row.replace("\"\"", "'"))
                .satisfiesExactly(
                        row -> assertThat(row)
                                .startsWith("1," + reference)
                                .contains(
                                        "cancellation,resolved",
                                        "[{'feed':'contracts','contract_id':'m','ended_on':'2026-12-31'}]"),
                        row -> assertThat(row).contains("privacy", "'settings':'marketing'"));
    }

    @Test
    void aCreditIsOnItsWayUntilABillThatWasMadeAfterItWentOut() throws IOException {
        buyBillCredit(ANNA, 100);
        load(new Feeds().add("charges", "2026-12,m,5000"));
        assertThat(coming()).hasSize(1);
        runOn("2026-12-11");
        assertThat(coming()).hasSize(1);

        clock.setDay("2027-02-02");
        buyBillCredit(ANNA, 200);
        run();
        clock.setDay("2027-02-03");
        load(new Feeds().add("charges", "2027-01,m,5000"));
        assertThat(coming()).singleElement().asString().contains("200");
    }

    @Test
    void billingsOwnWordSettlesACredit() throws IOException {
        buyBillCredit(ANNA, 100);
        buyBillCredit(ANNA, 200);
        run();
        clock.setDay("2027-01-03");
        drop(
                "charges.csv",
                "month,contract_id,net_amount,settles\n2026-12,m,5000,"
                        + collected("redemptions").get(0).split(",", -1)[1].toLowerCase(Locale.ROOT) + "\n");
        run();

        assertThat(coming()).singleElement().asString().contains("200");
    }

    private List<String> coming() {
        return signedIn(ANNA).get("/bills").page().select("#coming .amount").eachText();
    }

    private List<String> byHand() {
        return rows(csv -> beans.getBean(RedemptionExport.class).writeTo(csv, 0));
    }
}
