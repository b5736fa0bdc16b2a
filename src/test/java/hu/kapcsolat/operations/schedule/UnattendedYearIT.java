package hu.kapcsolat.operations.schedule;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import hu.kapcsolat.operations.sample.SampleFeedGenerator;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.csv.NumberedExport;
import hu.kapcsolat.platform.time.Dates;
import hu.kapcsolat.platform.time.MonthRange;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Jar;
import hu.kapcsolat.support.SourceFiles;
import hu.kapcsolat.support.TestFolders;
import hu.kapcsolat.support.UnattendedTest;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;

/** Fourteen months in which billing only drops files, and the clock moves. A second node, in a process of its own, is killed once a month. */
@Tag("extended")
@ResourceLock("engine")
class UnattendedYearIT extends UnattendedTest {
    private static final MonthRange MONTHS = new MonthRange(YearMonth.of(2025, 1), YearMonth.of(2026, 2));
    private static final YearMonth FIRST_OF_STANDSTILL = YearMonth.of(2025, 8);
    private static final String LEAVER = "900000001";

    private final Path sample = TestFolders.fresh("sample");
    private final Path atBilling = TestFolders.fresh("billing");
    private final Random random = new Random(7);
    private final Map<String, String> subjects = new HashMap<>();

    @Test
    void itEndsWhereARunByHandDoes() throws Exception {
        SampleFeedGenerator.write(sample, 80, MONTHS, 3, false, Progress.SILENT);
        for (YearMonth month : MONTHS.each()) {
            Path bills = sample.resolve("charges-" + month + ".csv");
            Files.writeString(
                    bills,
                    Files.readAllLines(bills)
                                    .get(0)
                                    .replace("month", month.toString())
                                    .replace("contract_id", "m")
                                    .replace("net_amount", "30000")
                                    .replaceAll("[a-z_]{2,}", "")
                            + "\n",
                    StandardOpenOption.APPEND);
        }
        Map<String, List<String>> byHand = liveByHand();
        emptyEverything();

        Jar node = secondNode();
        liveUnattended(node);

        assertThat(outcome()).isEqualTo(byHand);
        assertThat(filesIn("in")).isEmpty();
        assertThat(problems()).isEmpty();
        for (NumberedExport export : beans.getBeansOfType(NumberedExport.class).values()) {
            assertThat(collected(export.name() + "-2"))
                    .as(export.name())
                    .containsExactlyInAnyOrderElementsOf(
                            rows(csv -> export.writeTo(csv, 0)).stream().skip(1).toList());
        }
        for (YearMonth month : MONTHS.each()) {
            assertThat(collected("discounts-" + month))
                    .containsExactlyElementsOf(
                            discounts(month.toString()).stream().skip(1).toList());
        }
        assertThat(alertsOfBothNodes(node))
                .containsExactlyInAnyOrderElementsOf(Stream.of(
                                "There is no work-day calendar for 2025, so deadlines may be a day out",
                                "charges-2025-03.csv was refused, and no month closes until that is settled",
                                "The bills of May 2025 have not all come")
                        .flatMap(problem -> Stream.of("Problem: " + problem, "Cleared: " + problem))
                        .toList());
        assertThatBackupsRestore();
    }

    private Feeds ownCustomers() {
        return new Feeds()
                .person(ANNA)
                .add("contracts", "m," + ANNA + ",mobile,2020-01-01")
                .add("levels", ANNA + ",m,gold,2024-12-01")
                .add("points", ANNA + ",m,2024-12-01,9000")
                .add("customers", LEAVER + ",individual,Titkos Bea,1970-01-01")
                .add("contracts", "gone," + LEAVER + ",mobile,2020-01-01,2024-10-15");
    }

    private Map<String, List<String>> liveByHand() throws IOException {
        clock.setDay("2025-01-20");
        load(Stream.concat(Stream.of(ownCustomers().write()), standingFiles().stream())
                .toArray(Path[]::new));
        exportByHand();
        for (YearMonth month : MONTHS.each()) {
            clock.setDay(month.plusMonths(1).atDay(3).toString());
            load(sample.resolve("charges-" + month + ".csv"));
            close(month.toString());
            exportByHand();
            clock.setDay(month.plusMonths(1).atDay(20).toString());
            actAsSubscribers(month);
        }
        clock.setDay("2026-03-21");
        return outcome();
    }

    /** A card's order is called off if the card is stopped before the order has gone out. */
    private void exportByHand() {
        beans.getBeansOfType(NumberedExport.class).values().forEach(export -> rows(csv -> export.writeTo(csv, 0)));
    }

    private void liveUnattended(Jar node) throws Exception {
        clock.setDay("2025-01-20");
        for (Path file : standingFiles()) {
            drop(file.getFileName().toString().replace(".csv", "-all.csv"), Files.readString(file));
        }
        drop(ownCustomers());
        run();
        for (YearMonth month : MONTHS.each()) {
            YearMonth next = month.plusMonths(1);
            clock.setDay(next.atDay(3).toString());
            deliverBills(month);
            if (month.equals(FIRST_OF_STANDSTILL)) {
                // Nothing runs from 21 August to 4 October.
                continue;
            }
            clock.setDay(Dates.inBudapest(clock.instant()).plusDays(1).toString());
            runBesideANodeThatIsKilled(node);
            assertThat(lastClosed()).isEqualTo(month.toString());
            clock.setDay(next.atDay(20).toString());
            actAsSubscribers(month);
            runOn(next.atDay(21).toString());
            moveAll(exchange().resolve("out"), atBilling);
        }
        moveAll(atBilling, exchange().resolve("out"));
    }

    /** A name that came twice would fail here. */
    private static void moveAll(Path from, Path to) throws IOException {
        for (Path file : SourceFiles.under(from)) {
            Files.move(file, to.resolve(file.getFileName()));
        }
    }

    private void deliverBills(YearMonth month) throws IOException {
        String name = "charges-" + month + ".csv";
        String bills = Files.readString(sample.resolve(name));
        int half = bills.indexOf('\n', bills.length() / 2) + 1;
        switch (month.toString()) {
            case "2025-02" -> {
                startWriting(name, bills.substring(0, half + 12));
                run();
                assertThat(filesIn("in")).containsExactly(name);
            }
            case "2025-03" -> {
                drop(name, bills.replaceFirst("\n2025-03", "\nMarch-ish"));
                runOn("2025-04-04");
                runOn("2025-04-05");
                assertThat(lastClosed()).isEqualTo("2025-02");
            }
            case "2025-05" -> {
                runOn("2025-06-09");
                drop("charges-first-part.csv", bills.substring(0, half));
                runOn("2025-06-12");
                assertThat(lastClosed()).isEqualTo("2025-04");
                bills = bills.substring(0, bills.indexOf('\n') + 1) + bills.substring(half);
            }
            case "2025-07" -> drop("charges-2025-06.csv", Files.readString(sample.resolve("charges-2025-06.csv")));
            default -> {}
        }
        drop(name, bills);
    }

    private void actAsSubscribers(YearMonth month) {
        if (!month.equals(FIRST_OF_STANDSTILL)) {
            buyBillCredit(ANNA, 100 + month.getMonthValue());
            signedIn(ANNA)
                    .post(
                            "/account/privacy/consents",
                            month.getMonthValue() % 2 == 0 ? "marketing" : "research",
                            "yes");
        }
    }

    private void runBesideANodeThatIsKilled(Jar node) throws InterruptedException {
        long commands = commandsRun();
        Jar.Running other = node.with(
                        "KAPCSOLAT_TODAY", Dates.inBudapest(clock.instant()).toString())
                .start("run");
        await().pollInterval(Duration.ofMillis(10)).until(() -> commandsRun() > commands);
        int lifetime = random.nextInt(3000);
        CompletableFuture<Void> killed = CompletableFuture.runAsync(
                other::kill, CompletableFuture.delayedExecutor(lifetime, TimeUnit.MILLISECONDS));
        Thread.sleep(random.nextInt(2 * lifetime + 1));
        run();
        killed.join();
        assertThat(run()).as(() -> problems().toString()).isTrue();
    }

    private long commandsRun() {
        return jdbc.sql("SELECT COUNT(*) FROM audit_event WHERE action = 'command'")
                .query(Long.class)
                .single();
    }

    private Jar secondNode() throws IOException {
        JdbcConnectionDetails database = beans.getBean(JdbcConnectionDetails.class);
        return new Jar()
                .with("SPRING_DATASOURCE_URL", database.getJdbcUrl())
                .with("SPRING_DATASOURCE_USERNAME", database.getUsername())
                .with("SPRING_DATASOURCE_PASSWORD", database.getPassword())
                .with(
                        "KAPCSOLAT_PEPPER",
                        Files.readString(exchange().resolveSibling("pepper")).strip())
                .with("KAPCSOLAT_EXCHANGE", exchange().toString())
                .with("KAPCSOLAT_BACKUPS", backups().toString())
                .with("KAPCSOLAT_ALERT_TO", "operator@example.org");
    }

    /** A node that is killed just as it has sent a mail leaves it queued, so the mails are told apart by their numbers. */
    private List<String> alertsOfBothNodes(Jar node) throws Exception {
        clock.set(Instant.now().plus(Duration.ofDays(1)));
        mail();

        for (Path outbox : List.of(
                exchange().resolveSibling("outbox"),
                Files.createDirectories(node.data().resolve("outbox")))) {
            for (Path file : SourceFiles.under(outbox)) {
                MimeMessage mail = new MimeMessage(null, new ByteArrayInputStream(Files.readAllBytes(file)));
                if (file.toString().endsWith(".eml")
                        && mail.getHeader("To", ",").equals("operator@example.org")) {
                    subjects.put(file.toString().replaceFirst(".*-", ""), mail.getSubject());
                }
            }
        }
        return List.copyOf(subjects.values());
    }

    /** References and card numbers are drawn at random, so they are left out. */
    private Map<String, List<String>> outcome() {
        Map<String, List<String>> exports = new TreeMap<>(Map.of("members", members()));
        beans.getBeansOfType(NumberedExport.class)
                .values()
                .forEach(export -> exports.put(
                        export.name(),
                        rows(csv -> export.writeTo(csv, 0)).stream()
                                .map(row -> row.replaceAll("^\\d+,|[A-Z]-\\w{5}-\\w{5}|\\d{16}", ""))
                                .sorted()
                                .toList()));
        MONTHS.each().forEach(month -> exports.put("discounts " + month, discounts(month.toString())));
        return exports;
    }

    /** It restores the oldest, the newest and one between, or with {@code -Dbackups=all} every one. */
    private void assertThatBackupsRestore() throws IOException {
        List<Path> all = SourceFiles.under(backups()).stream()
                .filter(file -> file.toString().endsWith(".zip"))
                .sorted()
                .toList();
        assertThat(all).hasSizeBetween(12, 23);
        assertThat(dumpIn(all.get(0))).contains("Titkos Bea");
        for (Path backup : Objects.equals(System.getProperty("backups"), "all")
                ? all
                : List.of(all.get(0), all.get(random.nextInt(all.size())), all.get(all.size() - 1))) {
            Jar restored = new Jar().with("KAPCSOLAT_TODAY", "2026-03-21");
            restored.ok("restore", backup);
            restored.ok("check");
            restored.ok("backup", restored.data().resolve("again.zip"));
            assertThat(dumpIn(restored.data().resolve("again.zip"))).doesNotContain("Titkos Bea");
        }
    }

    private List<Path> standingFiles() throws IOException {
        return SourceFiles.under(sample).stream()
                .filter(file -> !file.getFileName().toString().startsWith("charges"))
                .sorted()
                .toList();
    }

    private static String dumpIn(Path backup) throws IOException {
        try (ZipFile zip = new ZipFile(backup.toFile())) {
            return new String(zip.getInputStream(zip.getEntry("database.sql")).readAllBytes(), UTF_8);
        }
    }
}
