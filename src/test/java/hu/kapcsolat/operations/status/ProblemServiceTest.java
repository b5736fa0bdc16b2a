package hu.kapcsolat.operations.status;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemServiceTest {
    @ParameterizedTest
    @CsvSource({
        "150,2000,true",
        "300,2000,false",
        "4000,100000,true",
        "20000,4000000,false",
        "40,50,false",
        "10,50,true"
    })
    void aDiskIsNearlyFullByItsShareAndByWhatIsLeft(long freeMegabytes, long totalMegabytes, boolean full) {
        assertThat(ProblemService.isNearlyFull(freeMegabytes * 1_000_000, totalMegabytes * 1_000_000))
                .isEqualTo(full);
    }
}
