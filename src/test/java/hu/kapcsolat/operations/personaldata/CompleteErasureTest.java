package hu.kapcsolat.operations.personaldata;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.loyalty.card.CardOrderExport;
import hu.kapcsolat.loyalty.daily.DailyRound;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.portal.overview.BillNotesExport;
import hu.kapcsolat.servicedesk.request.PenaltyExport;
import hu.kapcsolat.servicedesk.request.RequestsExport;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Fixtures;
import hu.kapcsolat.support.SoftwareKey;
import hu.kapcsolat.support.Visitor;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Bea has something in every table that can hold anything of a customer's. All that she wrote has "Titkos" in it. */
class CompleteErasureTest extends AbstractErasureTest {

    private static final String CARD = "9000000000000001";
    private static final String NETWORK_ADDRESS = "203.0.113.77";
    private static final CustomerIds HERS = Fixtures.ids(BEA);

    private Path oldFeeds;

    @BeforeEach
    void beaUsesEverythingAndThenLeaves() {
        clock.setDay("2026-11-10");
        oldFeeds = new Feeds()
                .person(ANNA, ANNA_TOO)
                .goldSim("m", ANNA, 100)
                .add(
                        "customers",
                        BEA + ",individual,Titkos Bea,1981-02-03,titkos@example.org,,Titkos-07654,+36 70 765 4321")
                .add(
                        "contracts",
                        "b," + BEA + ",mobile,2016-01-01,,,,+36 30 765 4321,,,marketing,Titkos telep 3.",
                        "b2," + BEA + ",mobile,2016-01-01,,m",
                        "n," + ANNA + ",mobile,2026-01-01,,,,+36 30 000 0002")
                .add("plans", "b,2016-01-01,Mobil S 2017,3290")
                .add("holds", "b,suspended,2017-01-01,2017-01-20")
                .add("levels", BEA + ",b,gold,2026-01-01," + CARD + ",2811")
                .add("points", BEA + ",b,2026-01-01,7654")
                .add("bundles", "hers," + BEA + ",family,2016-02-01,b", "annas," + ANNA + ",family,2016-02-01,n")
                .add("charges", "2026-09,b,5000,0,6350", "2026-10,b,5000,0,6350", "2026-09,b2,0", "2026-10,b2,5000")
                .add("bonuses", "gift," + BEA + ",10,Titkos ajándék")
                .add("invoices", "SZ-2,b,2026-10,1000")
                .add("calls", "2026-10,b,2026-10-03 10:00:00,+36 90 765 000,60,100,Titkos hívás")
                .add("registrations", BEA + "," + ANNA_TOO + ",2026-01-01,yes")
                .write();
        load(oldFeeds);
        close("2026-10");
        remove(new Feeds().add("registrations", BEA + "," + ANNA_TOO));
        repair();
        givePassword(BEA);
        Visitor bea = stranger().from(NETWORK_ADDRESS);
        signInOnANewDevice(bea, BEA, Visitor.PASSWORD);
        usesTheServiceDesk(bea);
        usesHerPoints(bea);
        usesHerAccount(bea);

        load(new Feeds()
                .add(
                        "contracts",
                        "b," + BEA + ",mobile,2016-01-01,2026-11-09,,,+36 30 765 4321,,,marketing,Titkos telep 3.",
                        "b2," + BEA + ",mobile,2016-01-01,2026-11-09")
                .add("charges", "2026-10,b,5500,0,6985")
                .add("calls", "2026-10,b,2026-10-03 10:00:00,+36 90 765 000,61,100,Titkos hívás"));
        addWhatOnlyPassesThrough();
    }

    @Test
    void aBackupHasNothingOfHerAndEveryFigureStays() throws Exception {
        List<String> traces = new ArrayList<>(List.of(
                "Titkos",
                "titkos@",
                "1981-02-03",
                "765 4321",
                "765\u00a04321",
                "765 000",
                NETWORK_ADDRESS,
                HexFormat.of().formatHex("Titkos".getBytes(UTF_8))));
        traces.addAll(jdbc.sql("""
                SELECT card_number FROM card WHERE customer_id = :id UNION SELECT pin_hash FROM card WHERE customer_id = :id AND pin_hash IS NOT NULL
                UNION SELECT hash FROM password WHERE customer_id = :id UNION SELECT token_hash FROM device WHERE customer_id = :id
                UNION SELECT digest FROM mailed_code UNION SELECT digest FROM attachment UNION SELECT credential_id FROM user_credentials
                UNION SELECT request_digest FROM till_answer""").param("id", BEA).query(String.class).list());
        assertThat(backup()).contains(traces);
        assertThat(customersTables().filter(table -> herRows(table).isEmpty()).map(ClassedTable::name))
                .as("tables in which she has nothing")
                .isEmpty();
        List<String> ledger = ledger();
        List<String> events = events();

        assertThat(erase(BEA, false)).containsExactly("Erased " + BEA + ".", "1 customer erased, 0 held back.");

        String backup = backup();
        assertThat(traces).filteredOn(backup::contains).isEmpty();
        assertThat(customersTables())
                .allSatisfy(table -> assertThat(herRows(table))
                        .as(table.name())
                        .filteredOn(row -> !"erased".equals(row.get("action")))
                        .allSatisfy(row -> {
                            assertThat(table.deleted()).isFalse();
                            assertThat(table.columnsThat(DataClass::isErased).stream()
                                            .map(row::get))
                                    .allMatch(value -> value == null || value.equals(""));
                        }));
        assertThat(ledger()).isEqualTo(ledger);
        assertThat(events())
                .startsWith(events.toArray(String[]::new))
                .last()
                .asString()
                .endsWith("erased " + BEA);
    }

    @Test
    void theExportsKeepTheirRowsAndTheNextMonthsNeedNothingOfHer() throws Exception {
        int cardOrders = rows(csv -> beans.getBean(CardOrderExport.class).writeTo(csv, 0))
                .size();
        erase(BEA, false);

        assertThat(rows(csv -> beans.getBean(CardOrderExport.class).writeTo(csv, 0)))
                .hasSize(cardOrders)
                .anyMatch(row -> row.matches(".*,,premium,\\d{4}," + BEA + ",,"));
        assertThat(rows(csv -> beans.getBean(RequestsExport.class).writeTo(csv, LocalDate.EPOCH)))
                .anyMatch(row -> row.contains("dispute,resolved") && row.endsWith("{},{}"));
        assertThat(rows(csv -> beans.getBean(PenaltyExport.class).writeTo(csv, 0)))
                .anyMatch(row -> row.contains(",500,"));
        assertThat(rows(csv -> beans.getBean(BillNotesExport.class).writeTo(csv, Progress.SILENT)))
                .noneMatch(row -> row.startsWith(BEA));

        load(oldFeeds);
        clock.setDay("2026-12-10");
        load(new Feeds().charges("m", "2026-11", "2026-11", 5000).charges("n", "2026-11", "2026-11", 5000));
        close("2026-11");
        repair(BEA, false);
        beans.getBean(DailyRound.class).run();

        assertThat(backup()).doesNotContain("Titkos", "765 4321");
        assertThat(jdbc.sql("SELECT COUNT(card_number) FROM card WHERE customer_id = ?")
                        .param(BEA)
                        .query(Long.class)
                        .single())
                .isZero();
    }

    @Test
    void theDownloadHasEveryTableWithAnythingToShowAndNoSecret() {
        Map<String, ?> download = beans.getBean(PersonalDataService.class).of(HERS);

        assertThat(customersTables()
                        .filter(table ->
                                !table.columnsThat(DataClass::isDownloaded).isEmpty()))
                .allSatisfy(table -> assertThat(String.valueOf(download.get(table.name())))
                        .as(table.name())
                        .contains("="));
        assertThat(download.toString())
                .contains("Titkos hívás", "Titkos kulcs", NETWORK_ADDRESS)
                .doesNotContain(CARD, "argon2", "staff:agent", "127.0.0.1");
    }

    private void usesTheServiceDesk(Visitor bea) {
        String dispute = bea.post(
                        "/services/b/dispute",
                        "invoice",
                        "2026-10",
                        "item",
                        "Titkos tétel",
                        "amount",
                        "500",
                        "description",
                        "Titkos vita",
                        "settlement",
                        "credit",
                        "confirm",
                        "true")
                .reference();
        bea.attach("/requests/" + dispute, "Titkos.pdf", "%PDF-1.7 Titkos".getBytes(UTF_8));
        resolve(dispute, "upheld", "500");
    }

    private void usesHerPoints(Visitor bea) {
        bea.post("/unify/alone");
        bea.post(
                "/unify/review",
                "reference",
                bea.get("/unify/review").value("reference"),
                "address",
                "Titkos utca 1.",
                "declared",
                "true");
        String card = withPin(BEA);
        assertThat(till("shop", 1000, 60).pay(card, PIN, 100).status()).isBetween(200, 201);
        bea.post("/rewards/" + cardOf(BEA) + "/standing-order", "secret", PIN);
        staff(StaffRole.AGENT)
                .post(
                        "/staff/customers/" + BEA + "/points",
                        "account",
                        BEA + "-b",
                        "direction",
                        "add",
                        "points",
                        "5",
                        "reason",
                        "Titkos ok",
                        "confirm",
                        "");
        beans.getBean(DailyRound.class).run();
    }

    private void usesHerAccount(Visitor bea) {
        bea.post("/account/address", "new_address", "Titkos köz 2.");
        SoftwareKey.addTo(bea, "Titkos kulcs");

        stranger().from(NETWORK_ADDRESS).signIn(BEA, Visitor.PASSWORD);
        stranger().from(NETWORK_ADDRESS).signIn(BEA, "11112");
    }

    /** These rows last only while a job runs, or cannot stand beside the others. */
    private void addWhatOnlyPassesThrough() {
        Stream.of(
                        "INSERT INTO pending_erasure (customer_id) VALUES (:id)",
                        "INSERT INTO waiting_adjustment (customer_id, unit_key, points, reason, login, asked_on) VALUES (:id, '', 1, 'Titkos Bea', 'kata', '2026-11-10')",
                        "INSERT INTO request_note (reference, written_at, login, note) SELECT MIN(reference), '2026-11-10', 'kata', 'Titkos Bea' FROM service_request WHERE customer_id = :id",
                        "INSERT INTO upload_piece (reference, file_name, uploaded_on, content) VALUES ('A-1', 'customers.csv', '2026-11-10', 'Titkos Bea')",
                        "INSERT INTO job (reference, kind, state, started_at, progress_en, progress_hu, report_en, report_hu) VALUES ('A-1', 'import', 'failed', '2026-11-10', '', '', 'Titkos Bea', 'Titkos Bea')",
                        "INSERT INTO group_invitation (bundle_id, phone_number, sponsor_id, last_day) VALUES ('hers', '+36 30 000 0002', 'b', '2026-11-20'), ('annas', '+36 30 765 4321', 'n', '2026-11-20')",
                        "INSERT INTO sms_part (sender, reference, total, position, content, received_at) VALUES ('+36 30 765 4321', 1, 2, 1, 'Titkos', '2026-11-10')",
                        "INSERT INTO waiting_payout (reference, type, fee, multiplier, divisor, sum_en, sum_hu) SELECT MIN(reference), 'penalty', 'entry', 1, 1, '', '' FROM service_request WHERE customer_id = :id",
                        "INSERT INTO campaign_member (customer_id, campaign_id) VALUES (:id, 1)",
                        "UPDATE redemption SET code = 'Titkos-1', recipient = 'Titkos B.', address = 'Titkos sor 4.' WHERE customer_id = :id",
                        "INSERT INTO debt (customer_id, contract_id, points) VALUES (:id, 'b', 0)",
                        "INSERT INTO forfeiture (customer_id, contract_id, month) VALUES (:id, 'b2', '2020-01-01')",
                        "INSERT INTO former_value (customer_id, contract_id, field, last_month, value) VALUES (:id, 'b2', 'earns_points', '2020-01-01', '0')",
                        "INSERT IGNORE INTO reminder_sent (customer_id, contract_id, kind, about) VALUES (:id, 'b', 'risk', '2020-01-01')",
                        "INSERT INTO bundle_change (reference, bundle_id, customer_id, offer, action, effective_on) VALUES ('B-1', 'hers', :id, 'family', 'cancel', '2026-11-09')")
                .forEach(statement -> jdbc.sql(statement).param("id", BEA).update());
    }

    private Stream<ClassedTable> customersTables() {
        return beans.getBean(DataInventory.class).tables().stream().filter(table -> table.owner() != RowOwner.NOBODY);
    }

    private List<Map<String, Object>> herRows(ClassedTable table) {
        return beans.getBean(OwnedRowsRepository.class)
                .select(table, HERS)
                .map(rows -> jdbc.sql("SELECT t.* FROM " + rows.tables() + " WHERE " + rows.condition())
                        .params(rows.parameters())
                        .query()
                        .listOfRows())
                .orElse(List.of());
    }

    private List<String> events() {
        return jdbc.sql(
                        "SELECT CONCAT_WS(' ', id, happened_at, actor, action, subject_id) FROM audit_event ORDER BY id")
                .query(String.class)
                .list();
    }
}
