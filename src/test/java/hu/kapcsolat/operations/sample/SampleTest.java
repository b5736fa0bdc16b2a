package hu.kapcsolat.operations.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.time.MonthRange;
import hu.kapcsolat.support.EngineTest;
import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SampleTest extends EngineTest {
    @TempDir
    Path folder;

    @Test
    void aSampleIsRepeatableAndGoesThroughImportAndClose() throws IOException {
        MonthRange months = MonthRange.endingWith(YearMonth.of(2026, 11), 8);
        SampleFeedGenerator.write(folder.resolve("a"), 301, months, 7, false, Progress.SILENT);
        SampleFeedGenerator.write(folder.resolve("b"), 301, months, 7, false, Progress.SILENT);

        assertThat(folder.resolve("a/charges-2026-11.csv"))
                .hasSameBinaryContentAs(folder.resolve("b/charges-2026-11.csv"));
        load(folder.resolve("a"));
        close("2026-11");
        assertThat(said).contains("customers: 301 rows (301 new, 0 changed, 0 unchanged)");
        assertThat(members())
                .anyMatch(row -> row.contains(",premium,yes,"))
                .anyMatch(row -> row.contains(",none,none,"));
        assertThatThrownBy(() -> SampleFeedGenerator.write(folder.resolve("a"), 1, months, 7, false, Progress.SILENT))
                .hasMessageContaining("already has CSV files");
    }

    @Test
    void aRealisticSampleHasScatteredHouseholdsNumbersAndActivity() throws IOException {
        SampleFeedGenerator.write(
                folder, 600, MonthRange.endingWith(YearMonth.of(2026, 11), 3), 7, true, Progress.SILENT);

        load(folder);
        close("2026-11");

        assertThat(said).contains("customers: 600 rows (600 new, 0 changed, 0 unchanged)");
        assertThat(count("customer WHERE group_id IS NOT NULL")).isBetween(160L, 240L);
        assertThat(count("customer a JOIN customer b ON b.customer_id - a.customer_id = 1"))
                .isZero();
        assertThat(count("contract WHERE service = 'mobile' AND phone_number IS NULL"))
                .isZero();
        assertThat(count("charge WHERE invoice_number IS NULL")).isZero();
        assertThat(count("hold")).isPositive();
        assertThat(folder.resolve("activity"))
                .isDirectoryContaining("glob:**/purchases-*.csv")
                .isDirectoryContaining("glob:**/requests-*.csv");
    }

    private long count(String rows) {
        return jdbc.sql("SELECT COUNT(*) FROM " + rows).query(Long.class).single();
    }
}
