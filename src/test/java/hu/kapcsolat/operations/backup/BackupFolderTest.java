package hu.kapcsolat.operations.backup;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class BackupFolderTest {
    @Test
    void yearsOfBackupsThinOutToAWeekAMonthAndAYear() {
        Set<LocalDate> kept = new HashSet<>();
        for (LocalDate day :
                LocalDate.of(2025, 1, 1).datesUntil(LocalDate.of(2026, 12, 25)).toList()) {
            kept.add(day);
            kept.retainAll(BackupFolder.worthKeeping(kept));
        }

        assertThat(kept.stream()
                        .sorted()
                        .map(day -> day.toString().substring(5))
                        .collect(joining(" ")))
                .isEqualTo(
                        "01-01 02-01 03-01 04-01 05-01 06-01 07-01 08-01 09-01 10-01 11-01 11-30 12-01 12-07 12-14 12-18 12-19 12-20 12-21 12-22 12-23 12-24");
    }

    @Test
    void aClockThatJumpsDeletesNone() {
        List<LocalDate> days = List.of(LocalDate.of(2026, 12, 1), LocalDate.of(2026, 12, 2), LocalDate.of(2062, 12, 3));

        assertThat(BackupFolder.worthKeeping(days)).containsAll(days);
    }
}
