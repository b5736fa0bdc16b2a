package hu.kapcsolat.portal.backoffice;

import static hu.kapcsolat.support.Visitor.csrf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import hu.kapcsolat.customer.billing.ChargeRepository;
import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.loyalty.redemption.OfferPictureRepository;
import hu.kapcsolat.loyalty.till.Partner;
import hu.kapcsolat.loyalty.till.PartnerService;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Visitor;
import java.nio.charset.Charset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

class AdministratorTest extends EngineTest {
    private static final String HEADER = "month,contract_id,net_amount\n";

    private Visitor admin;

    @BeforeEach
    void annaHasAGoldCard() {
        startWith(new Feeds().person(ANNA).goldSim("m", ANNA, 100));
        admin = staff(StaffRole.ADMINISTRATOR);
    }

    @Test
    void anUploadIsADryRunThenAnImportThenACloseShowsInTheTotals() {
        Visitor.Answer dryRun = finished(upload(admin, "..\\charges.csv", HEADER + "2026-11,m,5000"));
        assertThat(dryRun.text("#job")).contains("1 new", "nothing was imported");
        assertThat(beans.getBean(ChargeRepository.class).earliestMonth()).isEmpty();
        assertThat(finished(admin.post(dryRun.page().select("#job form").attr("action")))
                        .text("#job"))
                .endsWith("Imported.");
        assertThat(finished(admin.post("/staff/admin/close", "month", "2026-11", "mode", "close"))
                        .text("#job"))
                .contains("100 points credited");
        assertThat(admin.get("/staff/admin/points").text("#outstanding")).contains("200 points");
        assertThat(rows(csv -> beans.getBean(AuditExport.class).writeTo(csv, null)))
                .filteredOn(row -> row.contains("staff:administrator,administered"))
                .hasSize(3);
    }

    @Test
    void aFaultyUploadNamesItsPlaceAndCannotBeImported() {
        Visitor.Answer report = finished(upload(admin, "charges.csv", HEADER + "2026-11,m,much"));
        assertThat(report.text("pre"))
                .contains("charges.csv", "line 2", "net_amount")
                .doesNotContain("kapcsolat-upload");
        assertThat(report.page().select("#job form")).isEmpty();
        assertThat(upload(staff(StaffRole.AGENT), "charges.csv", HEADER).location())
                .isEqualTo("/staff/login");
    }

    @Test
    void aRepairIsTriedAndThenBookedAndEachReportIsInItsReadersLanguage() {
        load(new Feeds().add("charges", "2026-11,m,5000").add("holds", "m,overdue,2026-11-30"));
        close("2026-11");
        remove(new Feeds().add("holds", "m,overdue,2026-11-30"));

        assertThat(admin.get("/staff").text("#repairs")).startsWith("1 ");
        assertThat(repairInTheBackOffice("999999999").problems()).contains("There is no customer 999999999");
        assertThat(finished(repairInTheBackOffice("")).text("pre")).contains("balance 100 → 200", "This was a dry run");
        Visitor.Answer started = admin.submit(finished(repairInTheBackOffice(ANNA)));
        assertThat(finished(started).text("pre")).endsWith("Repaired 1 account, by +100 points in all.");

        assertThat(admin.get("/staff/admin/feeds").text("#imports"))
                .containsSubsequence("Removal", "done, 1 row changed", "Import");
        assertThat(rows(csv -> beans.getBean(AuditExport.class).writeTo(csv, ANNA)))
                .anyMatch(row -> row.contains("staff:administrator,repaired"));
        admin.get(started.location() + "?lang=hu");
        assertThat(admin.get(started.location()).text("pre")).contains("egyenleg 100 → 200");
    }

    private Visitor.Answer repairInTheBackOffice(String customer) {
        return admin.post("/staff/admin/repair", "only_customer", customer);
    }

    @Test
    void aFileFromHungarianExcelIsReadAtOnePress() {
        byte[] saved =
                "customer_id;kind;name\n300000001;business;„CAFÉ” Kft.\n".getBytes(Charset.forName("windows-1250"));
        Visitor.Answer refused = finished(admin.send(MockMvcRequestBuilders.multipart("/staff/admin/feeds")
                .file(new MockMultipartFile("files", "customers.csv", null, saved))
                .with(csrf())));
        assertThat(refused.text("#job"))
                .contains("line 2: this line is not UTF-8 text", "Read them as Hungarian Excel’s");

        Visitor.Answer tried =
                finished(admin.post(refused.page().select("#job form").attr("action")));
        finished(admin.post(tried.page().select("#job form").attr("action")));

        assertThat(jdbc.sql("SELECT name FROM customer WHERE customer_id = '300000001'")
                        .query(String.class)
                        .single())
                .isEqualTo("„CAFÉ” Kft.");
    }

    @Test
    void offersAndPartnersAreManaged() {
        admin.post(
                "/staff/admin/offers/edit", "id", "mug", "name_hu", "Bögre", "points", "80", "first_day", "2026-12-01");
        assertThat(signedIn(ANNA).get("/rewards").text()).contains("Bögre");
        admin.post(
                "/staff/admin/partners/edit",
                "id",
                "shop",
                "partner_name",
                "Bolt",
                "most_points",
                "500",
                "per_minute",
                "60");
        String key = admin.secretFrom("/staff/admin/partners/shop/keys");
        assertThat(tillStatus(key)).isEqualTo(400);
        String keyPage = "/staff/admin/partners/shop/keys/" + key.substring(0, 8);
        assertThat(admin.post(keyPage).location()).isEqualTo(keyPage);
        assertThat(admin.post(keyPage).location()).as("a second press").isEqualTo(keyPage);
        assertThat(admin.get(keyPage).text("#reference")).isEqualTo(key.substring(0, 8));
        assertThat(admin.post(keyPage + "x").status()).isEqualTo(404);
        assertThat(tillStatus(key)).isEqualTo(401);
    }

    @Test
    void anOffersEditStandsUntilTheFeedChangesThatField() {
        load(new Feeds().add("offers", "mug,Bögre,,80,2026-12-01"));
        admin.post(
                "/staff/admin/offers/edit",
                "editing",
                "mug",
                "name_hu",
                "Bögre",
                "points",
                "70",
                "first_day",
                "2026-12-01");

        load(new Feeds().add("offers", "mug,Nagy bögre,,80,2026-12-01"));
        assertThat(admin.get("/staff/admin/offers").text("#offers")).contains("Nagy bögre", "70 points");

        load(new Feeds().add("offers", "mug,Nagy bögre,,90,2026-12-01"));
        assertThat(admin.get("/staff/admin/offers").text("#offers")).contains("Nagy bögre", "90 points");
    }

    private int tillStatus(String key) {
        return stranger()
                .send(MockMvcRequestBuilders.post("/api/v1/cards/check")
                        .header("Authorization", "Bearer " + key)
                        .contentType("application/json")
                        .content("{}"))
                .status();
    }

    private static Visitor.Answer upload(Visitor staff, String name, String content) {
        return staff.send(MockMvcRequestBuilders.multipart("/staff/admin/feeds")
                .file(new MockMultipartFile("files", name, null, content.getBytes(UTF_8)))
                .with(csrf()));
    }

    private Visitor.Answer finished(Visitor.Answer started) {
        return await().until(
                        () -> admin.get(started.location()),
                        page -> !page.text("#state").equals("Running"));
    }

    @Test
    void anUploadIsTakenBackAfterItsDryRun() {
        finished(admin.submit(finished(upload(admin, "charges.csv", HEADER + "2026-11,m,5000"))));
        ChargeRepository charges = beans.getBean(ChargeRepository.class);

        Visitor.Answer tried = finished(admin.post(
                admin.get("/staff/admin/feeds").page().select("#undo").attr("action")));
        assertThat(charges.earliestMonth()).isPresent();
        finished(admin.submit(tried));

        assertThat(charges.earliestMonth()).isEmpty();
        assertThat(admin.get("/staff/admin/feeds").page().select("#undo")).isEmpty();
    }

    @Test
    void theRowsThatAnUploadNamesAreRemovedAfterItsDryRun() {
        load(new Feeds().add("charges", "2026-11,m,5000"));
        Visitor.Answer tried = finished(admin.send(MockMvcRequestBuilders.multipart("/staff/admin/feeds")
                .file(new MockMultipartFile(
                        "files", "charges.csv", null, "month,contract_id\n2026-11,m".getBytes(UTF_8)))
                .param("remove", "true")
                .with(csrf())));
        assertThat(tried.text("#job button")).isEqualTo("Remove these rows");

        finished(admin.submit(tried));

        assertThat(beans.getBean(ChargeRepository.class).earliestMonth()).isEmpty();
    }

    @Test
    void aDryRunThatHasGoneStaleSaysSoAndImportsNothing() {
        Visitor.Answer tried = finished(upload(admin, "charges.csv", HEADER + "2026-11,m,5000"));
        load(new Feeds().add("charges", "2026-11,m,7000"));

        Visitor.Answer stale = finished(admin.submit(tried));
        assertThat(stale.text("#stale")).contains("may no longer hold");
        Visitor.Answer again = finished(admin.submit(stale));
        assertThat(again.text("pre")).contains("1 changed", "nothing was imported");

        finished(admin.submit(again));
        assertThat(finished(admin.submit(again)).text("#stale")).contains("carried out already");
    }

    @Test
    void aNewOfferOrPartnerCannotTakeAnIdThatExists() {
        load(new Feeds().add("offers", "mug,Bögre,,8000,2026-12-01"));
        beans.getBean(PartnerService.class).save(new Partner("shop", "Bolt", 500, 60));

        assertThat(admin.post(
                                "/staff/admin/offers/edit",
                                "id",
                                "MUG",
                                "name_hu",
                                "Más",
                                "points",
                                "100",
                                "first_day",
                                "2026-12-01")
                        .problems())
                .contains("That ID is taken");
        assertThat(admin.post(
                                "/staff/admin/partners/edit",
                                "id",
                                "shop",
                                "partner_name",
                                "Más",
                                "most_points",
                                "1",
                                "per_minute",
                                "1")
                        .problems())
                .contains("That ID is taken");
        assertThat(admin.get("/staff/admin/offers").text("#offers")).contains("8,000 points");
    }

    @Test
    void theSecondOfTwoEditsIsShownWhatTheFirstHasSaved() {
        load(new Feeds().add("offers", "mug,Bögre,,80,2026-12-01"));
        Visitor.Answer form = admin.get("/staff/admin/offers/edit?id=mug");
        admin.submit(form, "name_hu", "Bögre", "points", "70", "first_day", "2026-12-01");

        Visitor.Answer second = admin.submit(form, "name_hu", "Nagy bögre", "points", "80", "first_day", "2026-12-01");

        assertThat(second.problems()).contains("Somebody else has saved this", ": 70");
        assertThat(second.value("name_hu")).isEqualTo("Nagy bögre");
        assertThat(admin.submit(second, "name_hu", "Nagy bögre", "points", "70", "first_day", "2026-12-01")
                        .status())
                .isEqualTo(302);
    }

    @Test
    void aPictureIsAskedForAgainOnceItHasBeenReplaced() {
        OfferPictureRepository pictures = beans.getBean(OfferPictureRepository.class);
        pictures.save("a.jpg", new byte[] {-1, -40, -1, 1});
        var first = admin.get("/staff/admin/offers/picture?name=a.jpg").response();
        pictures.save("a.jpg", new byte[] {-1, -40, -1, 2});

        assertThat(first.getHeader("Cache-Control")).contains("no-cache");
        assertThat(admin.get("/staff/admin/offers/picture?name=a.jpg")
                        .response()
                        .getHeader("ETag"))
                .isNotEqualTo(first.getHeader("ETag"));
    }

    @Test
    void anAnnouncementIsReviewedInBothLanguages() {
        assertThat(admin.post(
                                "/staff/admin/announcements/new/news",
                                "audience",
                                "all",
                                "effective_on",
                                "2026-12-20",
                                "title_hu",
                                "Hír",
                                "text_hu",
                                "Magyar szöveg",
                                "title_en",
                                "News",
                                "text_en",
                                "English text")
                        .text("#asked"))
                .contains("Magyar szöveg", "English text");
    }

    @Test
    void aFirstCloseThatLacksItsLastMonthSaysNothingAgainstTheFirst() {
        load(new Feeds().add("charges", "2026-10,m,5000"));

        assertThatThrownBy(() -> close("2026-11"))
                .hasMessageContaining("it has no charges")
                .hasMessageNotContaining("--remove");
    }
}
