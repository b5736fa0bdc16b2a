package hu.kapcsolat.operations.personaldata;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.feed.importing.FeedFiles;
import hu.kapcsolat.feed.importing.FeedImport;
import hu.kapcsolat.feed.importing.ImportOptions;
import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.loyalty.card.CardOrderExport;
import hu.kapcsolat.loyalty.check.LedgerCheck;
import hu.kapcsolat.operations.status.StatusService;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Visitor;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ErasureTest extends AbstractErasureTest {

    private static Feeds bea(String endedOn) {
        return new Feeds()
                .add("customers", BEA + ",individual,Titkos Bea,1981-02-03,titkos@example.org")
                .add("contracts", "b," + BEA + ",mobile,2020-01-01," + endedOn + ",,,+36 30 765 4321");
    }

    @Test
    void aCustomerIsDueFourteenMonthsAfterTheirLastContract() {
        load(bea("2025-10-10")
                .person(ANNA, ANNA_TOO)
                .add(
                        "contracts",
                        "old," + ANNA + ",mobile,2020-01-01,2021-01-01",
                        "m," + ANNA + ",mobile,2020-01-01,2025-10-11"));
        Map<String, ?> before = everyRow();

        assertThat(beans.getBean(StatusService.class).report().asText()).containsPattern("Due for erasure: +1\n");
        assertThat(erase(null, true))
                .containsExactly(
                        "Would erase " + BEA + ", Titkos Bea.",
                        "Dry run: 1 customer would be erased, and 0 held back. Nothing has changed.");
        assertThat(everyRow()).isEqualTo(before);

        assertThat(erase(null, false)).containsExactly("Erased " + BEA + ".", "1 customer erased, 0 held back.");
        assertThat(beans.getBean(ErasureService.class).countDue()).isZero();
        assertThat(erase(BEA, false)).containsExactly(BEA + " was erased on 10 December 2026.");
    }

    @Test
    void whatIsOpenRefusesOneCustomerAndHoldsThemBackAmongTheDue() {
        load(bea(""));
        String complaint = complain(signedIn(BEA), "b");
        assertThatThrownBy(() -> erase(BEA, true))
                .isInstanceOf(RefusalException.class)
                .hasMessage(BEA + " cannot be erased yet: contract b has not ended. Also, request " + complaint
                        + " is open.");
        assertThatThrownBy(() -> erase(ANNA, false)).hasMessage("There is no customer " + ANNA + ".");

        resolve(complaint);
        load(bea("2025-01-31").add("charges", "2025-01,b,1000,0,1270,,2025-02-15"));
        assertThat(erase(null, false)).hasSize(2).first().asString().contains("unpaid bill for January 2025");

        load(new Feeds().add("charges", "2025-01,b,1000,0,1270,,2025-02-15,,2026-12-01"));
        assertThat(erase(null, false)).contains("Erased " + BEA + ".");
    }

    @Test
    void whoeverWasUnifiedWithThemKeepsThePointsTheCardAndItsPin() throws Exception {
        String gone = "000000009";
        load(new Feeds()
                .person(ANNA)
                .goldSim("m", ANNA, 100)
                .add("customers", gone + ",individual,Titkos Bea,1981-02-03,titkos@example.org")
                .add("contracts", "b," + gone + ",mobile,2020-01-01,2026-11-20,,,+36 30 765 4321")
                .add("levels", gone + ",b,gold,2026-01-01")
                .add("points", gone + ",b,2026-01-01,700")
                .add("registrations", gone + "," + ANNA + ",2026-01-01,yes")
                .charges("m", "2026-10", "2026-11", 5000));
        close("2026-10");
        assertThatThrownBy(() -> erase(gone, false)).hasMessageContaining("Close 2026-11 first");
        close("2026-11");
        String card = withPin(ANNA);
        Visitor anna = signedIn(ANNA);
        anna.post("/rewards/" + accountCard(ANNA).card().id() + "/standing-order", "secret", PIN);
        String hers = complain(anna, "b");
        resolve(hers);
        anna.post(
                "/services/m/complaint",
                "description",
                "Bea, vagyis Titkos Bea (+36 30 765 4321) hívott",
                "confirm",
                "true");
        mail();
        String before = member(ANNA, "m");

        erase(gone, false);

        assertThat(member(ANNA, "m")).isEqualTo(before);
        assertThat(mail().get(0).body()).contains("Your points and your card stay yours");
        assertThat(backup())
                .doesNotContain("Titkos Bea", "765 4321", "765\u00a04321")
                .contains("Bea, vagyis … (…) hívott");
        assertThat(Stream.of(
                        "/",
                        "/points",
                        "/points/scores",
                        "/cards",
                        "/rewards",
                        "/services",
                        "/services/b",
                        "/bills",
                        "/bundles",
                        "/requests",
                        "/unify",
                        "/account/privacy",
                        "/account/data.json"))
                .allSatisfy(page -> assertThat(anna.get(page).status()).as(page).isEqualTo(200));
        assertThat(anna.get("/cards").text()).contains("Minta Anna");
        assertThat(anna.get("/rewards").text("#standing-order .tag")).isNotEmpty();
        assertThat(anna.get("/requests/" + hers).status()).isEqualTo(404);
        assertThat(rows(csv -> beans.getBean(CardOrderExport.class).writeTo(csv, 0)))
                .last()
                .asString()
                .contains(card, "Minta Anna");
        assertThat(till("shop", 1000, 60).pay(card, PIN, 800).code()).isEmpty();
        assertThat(beans.getBean(LedgerCheck.class).run().joinedStrangers()).isEmpty();
        assertThat(repair(ANNA, false)).singleElement().asString().doesNotContain("points");
    }

    @Test
    void pointsThatARegistrationIsAboutToBringAreNotLost() {
        load(bea("2026-11-30")
                .person(ANNA)
                .goldSim("m", ANNA, 100)
                .add("levels", BEA + ",b,gold,2026-01-01")
                .add("points", BEA + ",b,2026-01-01,700")
                .add("registrations", ANNA + "," + BEA + ",2026-11-05,yes")
                .charges("m", "2026-11", "2026-11", 0));
        assertThatThrownBy(() -> erase(BEA, false)).hasMessageContaining("has yet to take effect");

        close("2026-11");
        erase(BEA, false);

        assertThat(balance(ANNA, "m")).isEqualTo(800);
    }

    @Test
    void aBundleThatOthersAreStillInGoesOnTakingBillingsChanges() {
        load(bea("2026-11-30").person(ANNA).sim("m", ANNA).add("bundles", "g," + BEA + ",family,2016-02-01,b|m"));
        erase(BEA, false);

        load(Feeds.file("bundles.csv", "bundle_id,ended_on\ng,2026-12-05\n"));

        assertThat(jdbc.sql("SELECT ended_on FROM bundle_order")
                        .query(String.class)
                        .single())
                .isEqualTo("2026-12-05");
    }

    @Test
    void aUnifiedIdThatHasLeftTooIsNotToldOfPointsThatItNoLongerHas() {
        load(bea("2026-11-30")
                .person(ANNA)
                .add("contracts", "m," + ANNA + ",mobile,2020-01-01,2026-11-30")
                .add("registrations", ANNA + "," + BEA + ",2026-11-05,yes")
                .charges("m", "2026-11", "2026-11", 0));
        close("2026-11");

        erase(BEA, false);

        assertThat(mail()).noneMatch(letter -> letter.body().contains("erased"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Próba \"Zümi\" Zénó", "PRÓBA  \"zümi\"\nZénó"})
    void theirNameLeavesAnothersComplaintHoweverItIsStored(String typed) throws Exception {
        load(bea("2026-11-30").person(ANNA).sim("m", ANNA).add("bundles", "g," + BEA + ",family,2016-02-01,b|m"));
        load(Feeds.file("customers.csv", "customer_id,name\n" + BEA + ",\"Próba \"\"Zümi\"\" Zénó\"\n"));
        signedIn(ANNA)
                .post("/services/m/complaint", "description", "It is about " + typed + " again", "confirm", "true");

        erase(BEA, false);

        assertThat(jdbc.sql("SELECT JSON_VALUE(details, '$.description') FROM service_request")
                        .query(String.class)
                        .single())
                .isEqualTo("It is about … again");
        assertThat(backup()).doesNotContainIgnoringCase("Zümi");
    }

    @Test
    void nobodyCanSignInAsThemOrFileAnythingForThem() {
        load(bea("2026-11-30"));
        Visitor bea = signedIn(BEA);
        erase(BEA, false);

        assertThat(bea.get("/").location()).startsWith("/login");
        assertThat(stranger().signIn(BEA, Visitor.PASSWORD).problems()).isNotEmpty();
        assertThat(stranger().signIn(BEA, "00001").problems()).isNotEmpty();
        Visitor agent = staff(StaffRole.AGENT);
        assertThat(agent.get("/staff/customers/" + BEA).text()).contains("was erased on 10 December 2026");
        assertThat(Stream.of("/code", "/view", "/points", "/for/services/b/complaint"))
                .allSatisfy(page -> assertThat(agent.post("/staff/customers/" + BEA + page, "identified", "true")
                                .status())
                        .as(page)
                        .isEqualTo(404));
    }

    @Test
    void noImportRemovalOrUndoBringsThemBack() throws Exception {
        Path old = bea("").person(ANNA)
                .sim("m", ANNA)
                .add("calls", "2026-10,b,2026-10-03 10:00:00,+36 90 765 000,60,100,Titkos")
                .add("registrations", ANNA + "," + BEA + ",2026-12-01")
                .write();
        load(old);
        load(new Feeds()
                .add("customers", BEA + ",individual,Titkos Beáta")
                .add("contracts", "b," + BEA + ",mobile,2020-01-01,2026-11-30")
                .sim("n", ANNA));
        erase(BEA, false);

        undo();
        beans.getBean(FeedImport.class)
                .remove(
                        FeedFiles.of(List.of(bea("").add("calls", "2026-10,b,2026-10-03 10:00:00,+36 90 765 000")
                                .write())),
                        new ImportOptions(false, true, false, false),
                        listener);
        said.clear();
        load(new ImportOptions(false, true, true, false), old);

        assertThat(said)
                .contains(
                        "customers: 1 row of erased customers left out",
                        "calls: 1 row of erased customers left out",
                        "customers: 2 rows (0 new, 0 changed, 1 unchanged)");
        load(
                new ImportOptions(false, true, true, false),
                new Feeds().person(ANNA).sim("m", ANNA).write());
        assertThat(backup()).doesNotContain("Titkos", "765 4321", "765 000");
        assertThat(jdbc.sql("SELECT CONCAT_WS(' ', contract_id, ended_on) FROM contract ORDER BY 1")
                        .query(String.class)
                        .list())
                .containsExactly("b 2026-11-30", "m");
        assertThatThrownBy(() -> load(new Feeds().sim("new", BEA)))
                .hasMessageContaining("has been erased, and can get no further contract");
    }

    @Test
    void anAdministratorSeesWhoItIsOrWhatIsOpenAndThenConfirms() {
        load(bea("2026-11-30").person(ANNA).sim("m", ANNA));
        Visitor administrator = staff(StaffRole.ADMINISTRATOR);
        String page = "/staff/admin/erase";

        assertThat(administrator.post(page, "erased_customer", ANNA_TOO).problems())
                .contains("There is no customer");
        assertThat(administrator.post(page, "erased_customer", ANNA).problems()).contains("contract m has not ended");
        assertThat(administrator.post(page, "erased_customer", "200 000 001").text("#asked"))
                .contains("Titkos Bea", "cannot be undone");
        assertThat(beans.getBean(CustomerRepository.class).find(new CustomerId(BEA)))
                .isPresent();

        String job = administrator
                .post(page, "erased_customer", BEA, "confirm", "true")
                .location();

        await().until(() -> administrator.get(job).text().contains("1 customer erased"));
        assertThat(jdbc.sql("SELECT actor FROM audit_event WHERE action = 'erased'")
                        .query(String.class)
                        .list())
                .containsExactly("staff:administrator");
    }

    @Test
    void aCurrentCustomersWorkingRecordsGoAfterTheirPeriodUnlessARequestIsOpen() {
        clock.setDay("2025-10-09");
        load(new Feeds()
                .person(ANNA)
                .sim("m", ANNA)
                .sim("n", ANNA)
                .add("contracts", "old," + ANNA + ",mobile,2020-01-01")
                .add(
                        "calls",
                        "2025-09,m,2025-09-03 10:00:00,1777,60,100",
                        "2025-10,m,2025-10-03 10:00:00,1777,60,100",
                        "2025-09,old,2025-09-03 10:00:00,1777,60,100"));
        Visitor anna = signedIn(ANNA);
        String closed = complain(anna, "old");
        anna.attach("/requests/" + closed, "a.pdf", "%PDF-1.7 a".getBytes(UTF_8));
        resolve(closed);
        anna.attach("/requests/" + complain(anna, "old"), "b.pdf", "%PDF-1.7 b".getBytes(UTF_8));
        clock.setDay("2026-12-10");
        staff(StaffRole.AGENT);

        List<String> foreseen = erase(null, true);
        List<String> done = erase(null, false);

        assertThat(done)
                .contains(
                        "Calls past their period: 1 removed.",
                        "Attachments past their period: 1 removed.",
                        "Known devices past their period: 1 removed.");
        assertThat(foreseen.stream().filter(line -> line.contains("period")).map(line -> line.replace("would be ", "")))
                .isEqualTo(done.subList(0, done.size() - 1));
        assertThat(jdbc.sql("SELECT name FROM attachment").query(String.class).list())
                .containsExactly("b.pdf");
        assertThat(jdbc.sql("SELECT DISTINCT YEAR(happened_at) FROM audit_event WHERE address <> ''")
                        .query(Integer.class)
                        .list())
                .containsExactly(2026);
        assertThat(signedIn(ANNA).get("/requests/" + closed).status()).isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "detail = 'other'",
                "address = '192.0.2.1'",
                "actor = ''",
                "subject_id = NULL",
                "action = ''",
                "happened_at = '2020-01-01'"
            })
    void anEventCanLoseItsDetailAndAddressButNothingElse(String change) {
        load(bea(""));
        signedIn(BEA);

        assertThatThrownBy(() -> jdbc.sql("UPDATE audit_event SET " + change).update())
                .hasMessageContaining("append-only");
    }
}
