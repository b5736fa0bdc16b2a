package hu.kapcsolat.operations.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import hu.kapcsolat.operations.sample.SampleFeedGenerator;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.settings.Settings;
import hu.kapcsolat.platform.time.MonthRange;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Jar;
import hu.kapcsolat.support.SourceFiles;
import hu.kapcsolat.support.TestFolders;
import hu.kapcsolat.support.UnattendedTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;

@Tag("extended")
@ResourceLock("engine")
class RunIT extends UnattendedTest {
    private Jar jar() {
        return new Jar().on(beans.getBean(Settings.class).data());
    }

    @Test
    void aFullDiskLeavesNothingHalfDoneIsNamedAndPasses() throws IOException {
        Path sample = TestFolders.fresh("sample");
        SampleFeedGenerator.write(sample, 2000, MonthRange.of(YearMonth.of(2026, 11)), 1, false, Progress.SILENT);
        load(sample);
        Jar jar = jar().with("KAPCSOLAT_EXCHANGE", exchange().toString());
        close("2026-11");

        Jar.Result full = jar.withFilesUpTo(64).run("run");

        assertThat(full.status()).isOne();
        assertThat(filesIn("out")).noneMatch(name -> name.startsWith("discounts"));
        assertThat(SourceFiles.under(backups()))
                .allSatisfy(file -> assertThat(file).isEmptyFile());
        Jar.Result status = jar.run("status", "--check");
        assertThat(status.status()).isOne();
        assertThat(status.out())
                .startsWith("Problem:")
                .contains("The exports could not go out", "The daily backup has failed", "File too large");

        jar.ok("run");
        jar.ok("status", "--check");
        assertThat(collected("discounts"))
                .isEqualTo(discounts("2026-11").stream().skip(1).toList());
        assertThat(collected("card-orders"))
                .doesNotHaveDuplicates()
                .hasSameSizeAs(everyRow().get("card_order"));
    }

    @Test
    void withoutAnExchangeItClosesWhatWasImportedByHandButNotWithoutALivePortalsSettings() throws IOException {
        load(new Feeds().person(ANNA).sim("m", ANNA).charges("m", "2026-11", "2026-11", 5000));
        Path mark = Files.createFile(exchange().resolveSibling("live"));
        try {
            assertThat(jar().run("run").err()).contains("needs that portal's settings");
        } finally {
            Files.delete(mark);
        }
        assertThat(lastClosed()).isEqualTo("none");

        jar().ok("run");

        assertThat(lastClosed()).isEqualTo("2026-11");
    }

    @Test
    void aPortalDoesItAllByItself() throws IOException {
        clock.set(Instant.now().minus(Duration.ofHours(1)));
        drop(new Feeds().person(ANNA).goldSim("m", ANNA, 10).charges("m", "2026-11", "2026-11", 5000));

        try (Jar.Running portal =
                jar().with("KAPCSOLAT_EXCHANGE", exchange().toString()).start("serve")) {
            portal.address();
            await().until(() -> Files.exists(backups().resolve("kapcsolat-2026-12-10.zip")));
        }

        assertThat(collected("members")).singleElement().asString().contains("gold,yes,110");
        jdbc.sql("DELETE FROM scheduled_tasks").update();
    }
}
