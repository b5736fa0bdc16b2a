package hu.kapcsolat.support;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.delivery.Outbox;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.loyalty.redemption.Purchase;
import hu.kapcsolat.loyalty.redemption.RedemptionResult;
import hu.kapcsolat.loyalty.redemption.RedemptionService;
import hu.kapcsolat.loyalty.redemption.RedemptionType;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.operations.schedule.Schedule;
import hu.kapcsolat.operations.status.StatusService;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.YearMonth;
import java.util.List;

/** Plays billing, which only drops files and collects them. */
public abstract class UnattendedTest extends SpendingTest {
    protected static final String CHARGES = "month,contract_id,net_amount\n";

    protected Path exchange() {
        return beans.getBean(Settings.class).exchange();
    }

    protected Path backups() {
        return beans.getBean(Settings.class).backupFolder();
    }

    /** Writes a file now, and lets the minute pass after which it is taken. */
    protected void drop(String name, String content) throws IOException {
        startWriting(name, content);
        clock.advance(Duration.ofMinutes(1));
    }

    protected void drop(Feeds feeds) throws IOException {
        for (Path file : SourceFiles.under(feeds.write())) {
            drop(file.getFileName().toString(), Files.readString(file));
        }
    }

    protected void startWriting(String name, String content) throws IOException {
        Files.setLastModifiedTime(
                Files.writeString(
                        Files.createDirectories(exchange().resolve("in")).resolve(name), content),
                FileTime.from(clock.instant()));
    }

    /** Does all that is due, and returns whether all of it succeeded. */
    protected boolean run() {
        return beans.getBean(Schedule.class).runOnce(listener);
    }

    protected void runOn(String day) {
        clock.setDay(day);
        assertThat(run()).as(() -> problems().toString()).isTrue();
    }

    protected List<String> problems() {
        return beans.getBean(StatusService.class).report().problems();
    }

    protected List<String> alerts() {
        return mail().stream()
                .filter(letter -> letter.recipient().equals("operator@example.org"))
                .map(Outbox.Letter::subject)
                .toList();
    }

    /** Returns the names of the files in a folder of the exchange, at any depth, without the reports. */
    protected List<String> filesIn(String folder) throws IOException {
        return SourceFiles.under(exchange().resolve(folder)).stream()
                .map(file -> file.getFileName().toString())
                .filter(name -> !name.endsWith("-report.txt"))
                .sorted()
                .toList();
    }

    /** Returns the rows of all the files in out/ whose names start so, oldest file first, without their headers. */
    protected List<String> collected(String start) throws IOException {
        return filesIn("out").stream()
                .filter(name -> name.startsWith(start))
                .flatMap(name -> Jar.read(exchange().resolve("out").resolve(name))
                        .lines()
                        .skip(1))
                .toList();
    }

    protected String lastClosed() {
        return beans.getBean(ClosedMonthRepository.class)
                .lastFinished()
                .map(YearMonth::toString)
                .orElse("none");
    }

    protected void buyBillCredit(String customerId, long points) {
        withPin(customerId);
        assertThat(beans.getBean(RedemptionService.class)
                        .spend(
                                new CustomerId(customerId),
                                accountCard(customerId).card().id(),
                                new Purchase(RedemptionType.BILL_CREDIT, points, Phrase.text("Credit"), null, null)))
                .isInstanceOf(RedemptionResult.Completed.class);
    }
}
