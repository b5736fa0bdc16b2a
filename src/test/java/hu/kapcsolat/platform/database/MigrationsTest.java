package hu.kapcsolat.platform.database;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.loyalty.scoring.PlanBonuses;
import hu.kapcsolat.platform.embeddeddb.EmbeddedDatabase;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.support.Fixtures;
import hu.kapcsolat.support.TestFolders;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What a migration derives from older rows, where no release's backup holds such rows. */
class MigrationsTest {
    @Test
    void newColumnsAndTablesAreFilledFromOlderRows() throws IOException {
        try (EmbeddedDatabase database = EmbeddedDatabase.open(TestFolders.fresh("migration"))) {
            JdbcClient jdbc = migrate(database, "9");
            Stream.of("""
                    INSERT INTO customer (customer_id, kind, name, framework_agreement)
                    VALUES ('100000001', 'individual', 'Minta Anna', FALSE), ('100000002', 'individual', 'Minta Bea', FALSE)""", """
                    INSERT INTO registration (customer_id, with_customer_id, declared_on, card_address)
                    VALUES ('100000001', '', '2026-11-01', 'Declared'), ('100000002', '', '2026-11-01', 'Fed')""", """
                    INSERT INTO declaration (reference, customer_id, customer_ids, declared_on, recorded_at, wording, card_address)
                    VALUES ('U1', '100000001', '100000001', '2026-11-01', '2026-11-01', 'I declare', 'Declared')""", """
                    INSERT INTO ledger_entry (customer_id, entry_no, contract_id, kind, booked_on, points, debt, waived, scored_customer_id, scored_contract_id, score_month)
                    VALUES ('100000001', 1, 'm', 'credit', '2026-11-01', 1, 0, 0, '100000001', 'm', '2026-10-01'),
                           ('100000001', 2, 'm', 'credit', '2026-11-01', 1, 0, 0, '100000002', 'n', '2026-10-01')""", """
                    INSERT INTO notice (customer_id, reference, told_on, recorded_at, text_en, text_hu)
                    VALUES ('100000001', 'C-22222-22222', '2026-11-01', '2026-11-01', 'Blocked', 'Letiltva'),
                           ('100000001', 'N-22222-22222', '2026-11-01', '2026-11-01', 'News', 'Hír')""", """
                    INSERT INTO try_count (subject, tries, first_tried, last_tried)
                    VALUES ('pin:card-1', 5, NOW(), NOW()), ('staff-password:kata', 1, NOW(), NOW()), ('codes:pin', 1, NOW(), NOW())""").forEach(row -> jdbc.sql(row).update());

            migrate(database, "latest");

            assertThat(jdbc.sql(
                                    "SELECT CONCAT_WS(' ', card_address, content) FROM registration LEFT JOIN fed_row USING (customer_id) ORDER BY customer_id")
                            .query(String.class)
                            .list())
                    .containsExactly("Declared {\"card_address\":\"Declared\"}", "Fed");
            assertThat(jdbc.sql("SELECT CONCAT(customer_id, ' ', parent_customer_id) FROM former_parent")
                            .query(String.class)
                            .list())
                    .containsExactly("100000002 100000001");
            assertThat(jdbc.sql("SELECT page FROM notice ORDER BY reference")
                            .query(String.class)
                            .list())
                    .containsExactly("/receipts/C-22222-22222", "/receipts/N-22222-22222");
            assertThat(jdbc.sql("SELECT subject FROM try_count WHERE lasting")
                            .query(String.class)
                            .list())
                    .containsExactlyInAnyOrder("pin:card-1", "staff-password:kata");
        }
    }

    @Test
    void registrationsAndWithdrawalsLearnWhichCloseTheyFollowed() throws IOException {
        try (EmbeddedDatabase database = EmbeddedDatabase.open(TestFolders.fresh("migration"))) {
            JdbcClient jdbc = migrate(database, "14");
            Stream.of("""
                    INSERT INTO customer (customer_id, kind, name, birth_date, framework_agreement)
                    VALUES ('100000001', 'individual', 'Minta Ágnes', '1970-01-01', FALSE),
                           ('100000002', 'individual', 'MINTA  AGNES', '1970-01-01', FALSE),
                           ('100000003', 'individual', 'Minta Bea', '1970-01-01', FALSE)""", """
                    INSERT INTO closed_month (month, rates, done_through, finished_at)
                    VALUES ('2026-10-01', '', '', '2026-11-05'), ('2026-11-01', '', '', '2026-12-05')""", """
                    INSERT INTO registration (customer_id, with_customer_id, declared_on, applied)
                    VALUES ('100000001', '100000002', '2026-12-02', FALSE), ('100000001', '100000003', '2026-12-02', FALSE),
                           ('100000002', '', '2026-10-02', TRUE), ('100000003', '', '2026-12-03', TRUE)""", """
                    INSERT INTO declaration (reference, customer_id, customer_ids, declared_on, recorded_at, wording, card_address)
                    VALUES ('U1', '100000003', '100000003', '2026-12-03', '2026-12-03', 'I declare', 'Declared')""", """
                    INSERT INTO level_spell (customer_id, contract_id, first_day, level, began, cause, last_day, end_cause)
                    VALUES ('100000001', 'm', '2026-01-01', 'gold', '2026-01-01', 'carried_over', '2026-12-03', 'withdrawn')""", """
                    INSERT INTO score VALUES ('2026-10-01', '100000001', 'm', 1, 'credited', 0, 0, 0, '', '', ''),
                                             ('2026-11-01', '100000001', 'm', 1, 'no_level', 0, 0, 0, '', '', '')""").forEach(row -> jdbc.sql(row).update());

            migrate(database, "latest");

            assertThat(jdbc.sql(
                                    "SELECT CONCAT_WS(' ', waiting, in_portal) FROM registration ORDER BY customer_id, with_customer_id")
                            .query(String.class)
                            .list())
                    .containsExactly("0 0", "1 0", "0 0", "0 1");
            assertThat(jdbc.sql("SELECT CONCAT_WS(' ', kind, happened_on, before_close) FROM account_event ORDER BY id")
                            .query(String.class)
                            .list())
                    .containsExactly("unification 2026-12-03 2026-11-01", "withdrawal 2026-12-03 2026-11-01");
        }
    }

    @Test
    void thePortalsValuesComeIntoForceWithBillingsKeptBesideThemAlsoForAnUndo() throws IOException {
        try (EmbeddedDatabase database = EmbeddedDatabase.open(TestFolders.fresh("migration"))) {
            JdbcClient jdbc = migrate(database, "21");
            Stream.of("""
                    INSERT INTO customer (customer_id, kind, name, framework_agreement, email, portal_email, portal_address)
                    VALUES ('100000001', 'individual', 'Minta Anna', FALSE, 'fed@example.org', 'new@example.org', 'Új "utca" 1.')""", """
                    INSERT INTO contract (contract_id, customer_id, service, earns_points, ended_on, portal_ended_on, settings, portal_settings)
                    VALUES ('m', '100000001', 'mobile', TRUE, '2026-12-31', '9999-12-31', 'marketing', '')""", """
                    INSERT INTO fed_offer (offer_id, name_hu, points, first_day) VALUES ('mug', 'Bögre', 80, '2026-01-01')""", """
                    INSERT INTO reward_offer (offer_id, name_hu, points, first_day, stock) VALUES ('mug', 'Bögre', 70, '2026-01-01', 5)""", """
                    INSERT INTO replaced_row (import_id, table_name, row_key, content)
                    VALUES (1, 'customer', '100000001', JSON_OBJECT('customer_id', '100000001', 'email', NULL, 'portal_email', 'old@example.org', 'portal_address', NULL))""").forEach(row -> jdbc.sql(row).update());

            migrate(database, "latest");

            assertThat(jdbc.sql(
                                    "SELECT CONCAT_WS(' ', search_email, address, ended_on, settings) FROM customer JOIN contract USING (customer_id)")
                            .query(String.class)
                            .single())
                    .isEqualTo("new@example.org Új \"utca\" 1.");
            assertThat(jdbc.sql("SELECT content FROM fed_row ORDER BY table_name")
                            .query(String.class)
                            .list())
                    .containsExactly(
                            "{\"ended_on\":\"2026-12-31\",\"settings\":\"marketing\"}",
                            "{\"address\":\"\",\"email\":\"fed@example.org\"}",
                            "{\"points\":\"80\",\"stock\":\"\"}");
            assertThat(jdbc.sql(
                                    "SELECT IFNULL(JSON_VALUE(content, '$.email'), JSON_VALUE(content, '$.content')) FROM replaced_row ORDER BY table_name")
                            .query(String.class)
                            .list())
                    .containsExactly("old@example.org", "{\"email\":\"\"}");
        }
    }

    @Test
    void anAdjustmentGoesToItsPageAndAMonthKeepsThePlanListsThatItsScoresShow() throws IOException {
        try (EmbeddedDatabase database = EmbeddedDatabase.open(TestFolders.fresh("migration"))) {
            JdbcClient jdbc = migrate(database, "21");
            Stream.of("""
                    INSERT INTO customer (customer_id, kind, name, framework_agreement)
                    VALUES ('100000001', 'individual', 'Minta Anna', FALSE), ('100000002', 'business', 'Minta Kft.', TRUE)""", """
                    INSERT INTO contract (contract_id, customer_id, service, earns_points) VALUES ('m', '100000001', 'mobile', TRUE), ('tv', '100000002', 'tv', TRUE)""", """
                    INSERT INTO closed_month (month, rates, done_through, finished_at) VALUES ('2026-10-01', '{}', '', '2026-11-05')""", """
                    INSERT INTO score VALUES ('2026-10-01', '100000002', '', 1, 'no_level', 0, 0, 0, 'A "1"|B', '', 'Kábelnet Extra')""", """
                    INSERT INTO ledger_entry (customer_id, entry_no, contract_id, kind, booked_on, points, debt, waived, reference)
                    VALUES ('100000001', 1, 'm', 'adjustment', '2026-11-20', 1000, 0, 0, 'A-22222-22222')""", """
                    INSERT INTO adjustment (reference, customer_id, reason) VALUES ('A-22222-22222', '100000001', 'Sorry: late')""", """
                    INSERT INTO audit_event (happened_at, actor, action, subject_id, detail, address)
                    VALUES ('2026-11-20', 'staff:kata', 'points_adjusted', '100000002', '1000 points A-22222-22222: Sorry: late', '')""")
                    .forEach(row -> jdbc.sql(row).update());

            migrate(database, "latest");

            assertThat(jdbc.sql("""
                    SELECT CONCAT_WS(' ', customer_id, kind, points) FROM adjustment JOIN account_event USING (customer_id, reference) JOIN repair_due USING (customer_id)""").query(String.class).list()).containsExactly("100000002 adjustment 1000");
            assertThat(jdbc.sql("SELECT CONCAT_WS(' ', field, last_month, value) FROM former_value ORDER BY field")
                            .query(String.class)
                            .list())
                    .containsExactly("framework_agreement 2026-10-01 0", "kind 2026-10-01 individual");
            JsonNode terms = JsonMapper.shared()
                    .readTree(jdbc.sql("SELECT terms FROM closed_month")
                            .query(String.class)
                            .single());
            assertThat(JsonMapper.shared()
                            .treeToValue(terms.path("bonuses"), PlanBonuses.class)
                            .individual())
                    .containsEntry(Names.key("A \"1\""), PlanBonuses.Bonus.PREMIUM)
                    .containsEntry(Names.key("Kábelnet Extra"), PlanBonuses.Bonus.NONE)
                    .containsEntry(Names.key("DSL Extra"), PlanBonuses.Bonus.PREMIUM);
            assertThat(terms.path("lotMonths").asInt()).isEqualTo(24);
        }
    }

    @Test
    void billingLearnsOfEarlierBundleChangesAndStockCountsEarlierSales() throws IOException {
        try (EmbeddedDatabase database = EmbeddedDatabase.open(TestFolders.fresh("migration"))) {
            JdbcClient jdbc = migrate(database, "14");
            Stream.of(
                            "INSERT INTO customer (customer_id, kind, name, framework_agreement) VALUES ('100000001', 'individual', 'Minta Anna', FALSE)",
                            """
                            INSERT INTO contract (contract_id, customer_id, service, earns_points)
                            VALUES ('stays', '100000001', 'mobile', TRUE), ('left', '100000001', 'mobile', TRUE), ('joined', '100000001', 'mobile', TRUE)""",
                            """
                            INSERT INTO bundle_order (bundle_id, customer_id, offer, ordered_on, contract_ids, changed_on, cancelled_on)
                            VALUES ('g', '100000001', 'family', '2016-01-01', 'stays|left', '2026-11-05', '2026-11-30')""",
                            """
                            INSERT INTO bundle_member (bundle_id, contract_id, first_day, last_day, position)
                            VALUES ('g', 'stays', '2016-01-01', NULL, 1), ('g', 'left', '2016-01-01', '2026-10-04', 2), ('g', 'joined', '2026-11-05', NULL, 3)""",
                            """
                            INSERT INTO redemption (reference, kind, customer_id, contract_id, points, forints, offer_id, title_en, title_hu, booked_on, recorded_at)
                            VALUES ('P1', 'offer', '100000001', '', 1, 1, 'film', '', '', '2026-11-01', '2026-11-01'),
                                   ('P2', 'offer', '100000001', '', 1, 1, 'film', '', '', '2026-11-01', '2026-11-01'),
                                   ('P3', 'bill_credit', '100000001', '', 1, 1, NULL, '', '', '2026-11-01', '2026-11-01')""")
                    .forEach(row -> jdbc.sql(row).update());

            migrate(database, "latest");

            assertThat(jdbc.sql(
                                    "SELECT CONCAT_WS(' ', action, effective_on, contract_id) FROM bundle_change ORDER BY id")
                            .query(String.class)
                            .list())
                    .containsExactly("leave 2026-10-05 left", "join 2026-11-05 joined", "cancel 2026-12-01");
            assertThat(jdbc.sql("SELECT CONCAT_WS(' ', offer_id, sold) FROM offer_sales")
                            .query(String.class)
                            .list())
                    .containsExactly("film 2");
        }
    }

    @Test
    void placeholdersAreEmptiedPaymentsAreTakenAsReportedFromTheFirstAndQueuedMailFollowsItsCustomer()
            throws IOException {
        try (EmbeddedDatabase database = EmbeddedDatabase.open(TestFolders.fresh("migration"))) {
            JdbcClient jdbc = migrate(database, "21");
            Stream.of(
                            """
                    INSERT INTO customer (customer_id, kind, name, birth_date, company_number, email, contact_phone, framework_agreement)
                    VALUES ('100000001', 'individual', 'Példa László', '1900-01-01', '00000000', 'a@example.org', '+36 30 000 0000', FALSE),
                           ('100000002', 'individual', 'Példa László', '1900-01-01', '01-09-123456', 'nincs@example.org', '+36 30 000 0001', FALSE)""",
                            "INSERT INTO registration (customer_id, with_customer_id, declared_on) VALUES ('100000001', '100000002', '2026-12-02')",
                            """
                    INSERT INTO charge (month, contract_id, net_amount, incoming_minutes, due_on, paid_on)
                    VALUES ('2026-08-01', 'm', 1, 0, '2026-09-15', NULL), ('2026-09-01', 'm', 1, 0, '2026-10-15', '2026-10-01'),
                           ('2026-10-01', 'm', 1, 0, '2026-11-15', '9999-12-31')""",
                            """
                    INSERT INTO queued_message (recipient, subject, body, tries, priority, customer_ids, queued_at)
                    VALUES ('old@example.org', 'Notice', '', 0, 3, '100000001', NOW()), ('old@example.org', 'Changed', '', 0, 2, '100000001', NOW())""",
                            """
                    INSERT INTO replaced_row (import_id, table_name, row_key, content)
                    SELECT 1, 'customer', customer_id, JSON_OBJECT('birth_date', birth_date, 'company_number', company_number, 'email', email) FROM customer""")
                    .forEach(row -> jdbc.sql(row).update());

            migrate(database, "latest");

            Function<String, List<String>> rows =
                    query -> jdbc.sql(query).query(String.class).list();
            assertThat(
                            rows.apply(
                                    "SELECT CONCAT_WS(' ', birth_date, company_number, email, contact_phone) FROM customer ORDER BY customer_id"))
                    .containsExactly("a@example.org", "01-09-123456 +36 30 000 0001");
            assertThat(String.join("", rows.apply("SELECT content FROM replaced_row")))
                    .as("the copies for an undo")
                    .contains("a@example.org", "01-09-123456")
                    .doesNotContain("1900", "00000000", "nincs");
            assertThat(rows.apply("SELECT waiting FROM registration WHERE waiting"))
                    .hasSize(1);
            assertThat(rows.apply("SELECT CONCAT_WS(' ', payment_reported, paid_on) FROM charge ORDER BY month"))
                    .containsExactly("0", "1 2026-10-01", "1");
            assertThat(rows.apply("SELECT recipient FROM queued_message ORDER BY id"))
                    .containsExactly(null, "old@example.org");
        }
    }

    private static JdbcClient migrate(EmbeddedDatabase database, String version) {
        DataSource source =
                new DriverManagerDataSource(database.getJdbcUrl(), database.getUsername(), database.getPassword());
        Fixtures.migrations().dataSource(source).target(version).load().migrate();
        return JdbcClient.create(source);
    }
}
