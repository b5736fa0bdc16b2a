package hu.kapcsolat.support;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import hu.kapcsolat.bundle.pricing.DiscountsExport;
import hu.kapcsolat.customer.delivery.Outbox;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.messaging.MessageDispatcher;
import hu.kapcsolat.customer.offering.Offering;
import hu.kapcsolat.feed.importing.FeedFiles;
import hu.kapcsolat.feed.importing.FeedImport;
import hu.kapcsolat.feed.importing.ImportOptions;
import hu.kapcsolat.feed.importing.ImportUndo;
import hu.kapcsolat.identity.secret.SecretHasher;
import hu.kapcsolat.identity.signin.PasswordService;
import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.loyalty.check.LedgerCheck;
import hu.kapcsolat.loyalty.closing.CloseOptions;
import hu.kapcsolat.loyalty.closing.MonthlyClose;
import hu.kapcsolat.loyalty.finance.FinanceService;
import hu.kapcsolat.loyalty.ledger.LedgerExport;
import hu.kapcsolat.loyalty.ledger.RepairQueueRepository;
import hu.kapcsolat.loyalty.repair.RepairService;
import hu.kapcsolat.loyalty.scoring.CatalogueHistory;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.catalogue.CatalogueReader;
import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.portal.overview.MembersExport;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.context.TestConfiguration;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.boot.webmvc.test.autoconfigure.MockMvcPrint;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Primary;
import org.springframework.dao.support.DataAccessUtils;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.crypto.argon2.Argon2PasswordEncoder;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;
import org.springframework.test.util.ReflectionTestUtils;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.util.FileSystemUtils;

/** The whole application on a real, emptied MariaDB. Today is 10 December 2026 unless a test moves the clock. */
@Tag("database")
@SpringBootTest
@AutoConfigureMockMvc(print = MockMvcPrint.NONE)
@Import(EngineTest.Time.class)
public abstract class EngineTest {
    protected static final String ANNA = "100000001";
    protected static final String ANNA_TOO = "100000002";
    protected static final String BEA = "200000001";
    private static final Set<String> APPEND_ONLY = Set.of("ledger_entry", "lot_movement", "audit_event");
    private static final Path DATA = TestFolders.fresh("engine");

    @Autowired
    protected ApplicationContext beans;

    @Autowired
    protected JdbcClient jdbc;

    @Autowired
    protected TestClock clock;

    /** What imports and closes have told the operator. */
    protected final List<String> said = Collections.synchronizedList(new ArrayList<>());

    protected final Progress listener = line -> said.add(Translator.inEnglish(line));

    private Object fullCost;
    private boolean hasOwnRules;

    @TestConfiguration
    static class Time {
        @Bean
        @Primary
        TestClock testClock() {
            return new TestClock();
        }
    }

    @DynamicPropertySource
    static void settings(DynamicPropertyRegistry settings) {
        settings.add("kapcsolat.data", DATA::toString);
        settings.add("kapcsolat.today", () -> "");
        settings.add("kapcsolat.exchange", () -> DATA.resolve("exchange").toString());
        settings.add("kapcsolat.backups", () -> "");
        settings.add("kapcsolat.penalties-on", () -> "mobile,prepaid,phone,internet,tv");
        settings.add("kapcsolat.alert-to", () -> "operator@example.org");
        settings.add("kapcsolat.background-work", () -> "false");
        settings.add("spring.datasource.url", () -> "");
        settings.add("spring.mail.host", () -> "");
        settings.add("kapcsolat.sms-url", () -> "");
        settings.add("kapcsolat.fees.entry", () -> 15_000);
        settings.add("kapcsolat.fees.relocation", () -> 9000);
        settings.add("kapcsolat.fees.transfer", () -> 3000);
        settings.add("kapcsolat.fees.suspension", () -> 1500);
        settings.add("kapcsolat.fees.interest-percent", () -> "6.5");
        settings.add("kapcsolat.public-url", () -> "http://localhost");
    }

    /** A commit still outlives a killed server. Only a power cut would lose it, and no test makes one. */
    @BeforeEach
    void commitWithoutWaitingForTheDisk() {
        jdbc.sql("SET GLOBAL innodb_flush_log_at_trx_commit = 2, GLOBAL innodb_log_file_buffering = ON")
                .update();
    }

    /** Argon2id is slow by design, and at its full cost it would take a fifth of these tests' time. */
    @BeforeEach
    void hashAtTheLowestCost() {
        SecretHasher hasher = beans.getBean(SecretHasher.class);
        fullCost = ReflectionTestUtils.getField(hasher, "argon2id");
        ReflectionTestUtils.setField(hasher, "argon2id", new Argon2PasswordEncoder(16, 32, 1, 8, 1));
    }

    /** A test of the cost itself calls this, and so does one whose threads must overlap while a secret is checked. */
    @AfterEach
    protected void hashAtFullCost() {
        ReflectionTestUtils.setField(beans.getBean(SecretHasher.class), "argon2id", fullCost);
    }

    @BeforeEach
    protected void emptyEverything() throws IOException {
        clock.setDay("2026-12-10");
        switchOff();
        beans.getBean(MessageDispatcher.class).sendDue();
        beans.getBean(TransactionRunner.class).run(() -> {
            jdbc.sql("SET foreign_key_checks = 0").update();
            String nonEmpty = tables().stream()
                    .map("SELECT '%1$s' FROM DUAL WHERE EXISTS (SELECT 1 FROM %1$s)"::formatted)
                    .collect(joining(" UNION ALL "));
            jdbc.sql(nonEmpty).query(String.class).list().forEach(this::empty);
            jdbc.sql("SET foreign_key_checks = 1").update();
        });
        for (String folder : List.of("outbox", "exchange", "backups")) {
            FileSystemUtils.deleteRecursively(DATA.resolve(folder));
        }
    }

    /** Deleting a few rows is much quicker than truncating, but the append-only tables refuse it. */
    private void empty(String table) {
        if (APPEND_ONLY.contains(table)) {
            truncate(table);
        } else {
            jdbc.sql("DELETE FROM " + table).update();
        }
    }

    /** InnoDB gives up after 0.7 s if one of its own background threads has the table open. */
    private void truncate(String table) {
        await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .ignoreExceptionsMatching(
                        failure -> String.valueOf(failure.getMessage()).contains("Lock wait timeout"))
                .until(() -> jdbc.sql("TRUNCATE " + table).update() == 0);
    }

    protected String bundleDiscount(String contractId, String month) {
        return discounts(month).stream()
                .filter(row -> row.startsWith(month + "," + contractId + ","))
                .findFirst()
                .orElseThrow()
                .split(",", -1)[4];
    }

    /** Stands in for KAPCSOLAT_OFF, which would need another application. */
    protected void switchOff(String... names) {
        Set<String> off = beans.getBean(Offering.class).off();
        off.clear();
        off.addAll(List.of(names));
    }

    /** Stands in for a restart with KAPCSOLAT_CATALOGUE, or with null for one without it. */
    protected void restartWith(Path catalogue) {
        DefaultListableBeanFactory node = new DefaultListableBeanFactory(beans);
        node.registerSingleton("catalogueReader", new CatalogueReader(catalogue));
        CatalogueHistory started = node.createBean(CatalogueHistory.class);
        started.storeEdits();
        ReflectionTestUtils.setField(
                beans.getBean(CatalogueHistory.class), "known", ReflectionTestUtils.getField(started, "known"));
        hasOwnRules = true;
    }

    @AfterEach
    protected void goBackToTheBuiltInRules() {
        if (hasOwnRules) {
            jdbc.sql("DELETE FROM catalogue_version").update();
            restartWith(null);
        }
    }

    protected List<String> statement(String month) {
        return rows(csv -> beans.getBean(FinanceService.class).writeStatement(csv, YearMonth.parse(month))).stream()
                .skip(1)
                .map(row -> row.substring("YYYY-MM,".length()))
                .toList();
    }

    protected List<String> tables() {
        return jdbc
                .sql("SHOW FULL TABLES WHERE table_type = 'BASE TABLE'")
                .query((row, n) -> row.getString(1))
                .list()
                .stream()
                .filter(table -> !Set.of("flyway_schema_history", "batch_turn", "pepper_check", "scheduled_tasks")
                        .contains(table))
                .toList();
    }

    protected Map<String, List<Map<String, Object>>> everyRow() {
        // The list of imports has refused ones too.
        return tables().stream()
                .filter(table -> !table.startsWith("import_"))
                .collect(toMap(
                        identity(),
                        table -> jdbc.sql("SELECT * FROM " + table).query().listOfRows()));
    }

    /** Sets up a test whose subject is not the import. */
    protected void startWith(Feeds feeds) {
        FixtureWriter.write(feeds, beans);
    }

    protected void load(Feeds feeds) {
        load(feeds.write());
    }

    /** Loads what would be questioned, such as an earlier file again. */
    protected void force(Feeds feeds) {
        load(ImportOptions.FORCED, feeds.write());
    }

    protected void load(Path... paths) {
        beans.getBean(FeedImport.class).run(List.of(paths), listener);
    }

    protected void load(ImportOptions options, Path... paths) {
        beans.getBean(FeedImport.class).run(FeedFiles.of(List.of(paths)), options, listener);
    }

    protected void load(Charset encoding, Path path) {
        beans.getBean(FeedImport.class).run(FeedFiles.of(List.of(path)).in(encoding), ImportOptions.USUAL, listener);
    }

    protected void remove(Feeds feeds) {
        beans.getBean(FeedImport.class).remove(FeedFiles.of(List.of(feeds.write())), ImportOptions.USUAL, listener);
    }

    protected void undo() {
        beans.getBean(ImportUndo.class).run(ImportOptions.USUAL, listener);
    }

    /** Repairs the customer, or without one all who wait. It requires the ledger to be sound afterwards, and returns the report. */
    protected List<String> repair(String customerId, boolean dryRun) {
        said.clear();
        beans.getBean(RepairService.class)
                .run(
                        customerId == null ? null : new CustomerId(customerId),
                        dryRun,
                        AuditTrail.currentActor(),
                        listener);
        assertThat(ledgerFaults()).isEmpty();
        return List.copyOf(said);
    }

    protected List<String> repair() {
        return repair(null, false);
    }

    protected List<String> notices() {
        return said.stream().filter(line -> line.startsWith("Notice")).toList();
    }

    /** Closes through the month, and requires the ledger to be sound afterwards. */
    protected void close(String month) {
        beans.getBean(MonthlyClose.class).closeThrough(YearMonth.parse(month), listener);
        assertThat(ledgerFaults()).isEmpty();
    }

    /** Closes through the month, whatever looks doubtful. */
    protected void forceClose(String month) {
        beans.getBean(MonthlyClose.class).run(YearMonth.parse(month), new CloseOptions(false, true), listener);
        assertThat(ledgerFaults()).isEmpty();
    }

    protected long awaitingRepair() {
        return beans.getBean(RepairQueueRepository.class).countAccounts();
    }

    protected List<String> ledgerFaults() {
        return beans.getBean(LedgerCheck.class).run().faults();
    }

    /** Leaves out the last column, which only names the account. */
    protected List<String> members() {
        return rows(csv -> beans.getBean(MembersExport.class).writeTo(csv, Progress.SILENT)).stream()
                .map(row -> row.substring(0, row.lastIndexOf(',')))
                .toList();
    }

    /** The unit's row of the members export, from its level on. The home unit's contract ID is empty. */
    protected String member(String customerId, String contractId) {
        String key = customerId + "," + contractId + ",";
        return members().stream()
                .filter(row -> row.startsWith(key))
                .findFirst()
                .orElseThrow()
                .substring(key.length());
    }

    protected long balance(String customerId, String contractId) {
        return Long.parseLong(member(customerId, contractId).split(",", -1)[3]);
    }

    protected List<String> ledger() {
        return rows(beans.getBean(LedgerExport.class)::writeTo);
    }

    protected List<String> discounts(String month) {
        return rows(csv -> beans.getBean(DiscountsExport.class).writeTo(csv, YearMonth.parse(month)));
    }

    /** Newest first. */
    protected List<Outbox.Letter> mail() {
        beans.getBean(MessageDispatcher.class).sendDue();
        try {
            return beans.getBean(Outbox.class).latest(1000);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the code in the latest message. */
    protected String latestCode() {
        return Codes.in(mail().get(0).body());
    }

    protected Visitor stranger() {
        return new Visitor(beans.getBean(MockMvc.class));
    }

    protected void givePassword(String customerId) {
        jdbc.sql("REPLACE INTO password (customer_id, hash) VALUES (?, ?)")
                .params(customerId, hash(customerId, Visitor.PASSWORD))
                .update();
    }

    private String hash(String owner, String secret) {
        return beans.getBean(SecretHasher.class).hash(owner, secret);
    }

    protected Visitor signedIn(String customerId) {
        if (!beans.getBean(PasswordService.class).isChosen(new CustomerId(customerId))) {
            givePassword(customerId);
        }
        Visitor visitor = stranger();
        assertThat(signInOnANewDevice(visitor, customerId, Visitor.PASSWORD).location())
                .isEqualTo("/");
        return visitor;
    }

    /**
     * Gives the password, and then the code that was queued, or one from staff if none was. It returns the last answer,
     * and leaves no message behind, since those would be in the way of every test that counts its own.
     */
    protected Visitor.Answer signInOnANewDevice(Visitor visitor, String customerId, String password) {
        long lastMessage = jdbc.sql("SELECT IFNULL(MAX(id), 0) FROM queued_message")
                .query(Long.class)
                .single();
        assertThat(visitor.signIn(customerId, password).location()).isEqualTo("/login/code");
        Optional<String> sent = DataAccessUtils.optionalResult(Codes.messagesAfter(lastMessage, jdbc, customerId));
        String code = sent.map(Codes::in)
                .orElseGet(() -> ReflectionTestUtils.invokeMethod(
                        beans.getBean("codeService"),
                        "issueByStaff",
                        beans.getBean(CustomerRepository.class).get(new CustomerId(customerId))));
        Visitor.Answer answer = visitor.post(
                "/login/code", "customerId", customerId, "code", code, "fromStaff", String.valueOf(sent.isEmpty()));
        jdbc.sql("DELETE FROM queued_message WHERE id > ?").param(lastMessage).update();
        return answer;
    }

    /** Signed in, with the role's name as the login. */
    protected Visitor staff(StaffRole role) {
        String login = Names.code(role);
        jdbc.sql("INSERT IGNORE INTO staff (login, name, role, hash, disabled) VALUES (?, ?, ?, ?, FALSE)")
                .params(login, "Made-up " + login, login, hash("staff:" + login, Visitor.PASSWORD))
                .update();
        Visitor visitor = stranger();
        assertThat(visitor.post("/staff/login", "login", login, "password", Visitor.PASSWORD)
                        .location())
                .isEqualTo("/staff");
        return visitor;
    }

    protected long cardOf(String customerId) {
        return jdbc.sql("SELECT MIN(card_id) FROM card WHERE customer_id = ? AND stopped_on IS NULL")
                .param(customerId)
                .query(Long.class)
                .single();
    }

    /** An export's rows, header first. */
    protected static List<String> rows(Consumer<CsvOutput> export) {
        StringWriter text = new StringWriter();
        try (CsvOutput csv = new CsvOutput(text)) {
            export.accept(csv);
        }
        return text.toString().lines().toList();
    }
}
