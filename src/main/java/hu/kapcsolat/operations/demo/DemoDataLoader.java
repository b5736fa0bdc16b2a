package hu.kapcsolat.operations.demo;

import static java.nio.charset.StandardCharsets.US_ASCII;

import hu.kapcsolat.bundle.pricing.DiscountTotals;
import hu.kapcsolat.customer.billing.ChargeRepository;
import hu.kapcsolat.feed.importing.FeedFiles;
import hu.kapcsolat.feed.importing.FeedImport;
import hu.kapcsolat.feed.importing.ImportOptions;
import hu.kapcsolat.identity.signin.PasswordService;
import hu.kapcsolat.loyalty.campaign.CampaignRepository;
import hu.kapcsolat.loyalty.closing.CloseOptions;
import hu.kapcsolat.loyalty.closing.MonthlyClose;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.operations.sample.FeedFolderWriter;
import hu.kapcsolat.platform.PrivateFiles;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.concurrent.WorkerPool;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.job.JobRecorder;
import hu.kapcsolat.platform.settings.Settings;
import hu.kapcsolat.platform.time.Today;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.stereotype.Component;

/**
 * Fills the demo through the real import and close, before the portal opens. A later start keeps what the visitor
 * changed, and adds the months that have passed.
 */
@Component
@DemoOnly
class DemoDataLoader implements SmartInitializingSingleton {
    private static final Logger LOG = LoggerFactory.getLogger(DemoDataLoader.class);

    private final FeedImport feedImport;
    private final MonthlyClose close;
    private final ClosedMonthRepository closedMonths;
    private final PasswordService passwords;
    private final Path folder;
    private final Today today;
    private final DemoTill till;
    private final DemoServiceDesk desk;
    private final ChargeRepository charges;
    private final JobRecorder jobs;
    private final DemoMarketing marketing;
    private final CampaignRepository campaigns;
    private final DiscountTotals discountTotals;

    DemoDataLoader(
            FeedImport feedImport,
            MonthlyClose close,
            ClosedMonthRepository closedMonths,
            PasswordService passwords,
            Settings settings,
            Today today,
            DemoTill till,
            DemoServiceDesk desk,
            ChargeRepository charges,
            JobRecorder jobs,
            DemoMarketing marketing,
            CampaignRepository campaigns,
            DiscountTotals discountTotals) {
        this.feedImport = feedImport;
        this.close = close;
        this.closedMonths = closedMonths;
        this.passwords = passwords;
        this.folder = settings.data();
        this.today = today;
        this.till = till;
        this.desk = desk;
        this.charges = charges;
        this.jobs = jobs;
        this.marketing = marketing;
        this.campaigns = campaigns;
        this.discountTotals = discountTotals;
    }

    @Override
    public void afterSingletonsInstantiated() {
        closedMonths.unfinished().ifPresent(interrupted -> close.closeThrough(interrupted.month(), Progress.SILENT));
        YearMonth lastMonth = today.month().minusMonths(1);
        if (closedMonths
                .finished()
                .filter(closed -> !closed.last().isBefore(lastMonth))
                .isPresent()) {
            return;
        }
        LOG.info("Importing the made-up customers and closing their months through {}.", lastMonth);
        // A visitor may have changed anything since the last start, and nobody is there to answer a question.
        jobs.record(
                FeedImport.JOB,
                Answers.NONE,
                Progress.SILENT,
                progress -> feedImport.run(
                        new FeedFiles(folder, List.of(folder.relativize(writeFeeds(lastMonth))), null),
                        ImportOptions.FORCED,
                        progress));
        for (Persona persona : Persona.values()) {
            if (persona.chosenPassword() != null && !passwords.isChosen(persona.customerId())) {
                passwords.install(persona.customerId(), persona.password());
            }
        }
        till.setUp();
        desk.setUp();
        // One prepaid SIM has opening points of a late date, but no bill is an earlier system's.
        YearMonth cutOver = closedMonths.anyBegun()
                ? null
                : charges.earliestMonth().orElseThrow().minusMonths(1);
        if (campaigns.findAll().isEmpty()) {
            YearMonth before = closedMonths
                    .lastFinished()
                    .filter(closed -> closed.isAfter(lastMonth.minusMonths(2)))
                    .orElse(lastMonth.minusMonths(2));
            closeThrough(before, cutOver);
            marketing.setUp(before.plusMonths(1));
        }
        closeThrough(lastMonth, null);
        discountTotals.countMissing();
    }

    private void closeThrough(YearMonth last, @Nullable YearMonth cutOver) {
        jobs.record(
                MonthlyClose.JOB,
                Answers.NONE,
                Progress.SILENT,
                progress ->
                        close.run(last, new CloseOptions(false, true, WorkerPool.USUAL_WORKERS, cutOver), progress));
    }

    private Path writeFeeds(YearMonth lastMonth) {
        Path feeds = folder.resolve("feeds");
        Path firstStart = folder.resolve("first-start");
        try (FeedFolderWriter files = new FeedFolderWriter(feeds)) {
            if (!Files.exists(firstStart)) {
                PrivateFiles.write(firstStart, today.month().toString().getBytes(US_ASCII));
            }
            new DemoFeedGenerator(files, YearMonth.parse(Files.readString(firstStart)), lastMonth).write();
        } catch (IOException e) {
            throw new RefusalException("Cannot write the demo's feeds to " + feeds + " (" + e + ").", e);
        }
        return feeds;
    }
}
