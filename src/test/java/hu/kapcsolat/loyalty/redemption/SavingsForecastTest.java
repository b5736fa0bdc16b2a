package hu.kapcsolat.loyalty.redemption;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.loyalty.ledger.Balance;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavingsForecastTest {
    private static final YearMonth DECEMBER = YearMonth.of(2026, 12);

    @ParameterizedTest
    @CsvSource({
        "2028-01-31, 0, 600, 2027-01",
        "2028-01-31, 0, 601, 2027-02",
        "2028-01-31, 1, 600, 2027-02",
        "2027-01-31, 0, 601, 2027-07",
        "2027-02-01, 0, 601, 2027-02",
        "2027-01-31, 0, 2500, 2029-01",
        "2027-01-31, 0, 2501, "
    })
    void whatExpiresMeanwhileDoesNotCount(LocalDate lastDay, long debt, long wanted, YearMonth month) {
        Balance balance = new Balance(List.of(new Balance.Expiry(lastDay, 500)), 0, debt);

        assertThat(new SavingsForecast(balance, 100, DECEMBER, 24).monthOf(wanted))
                .isEqualTo(Optional.ofNullable(month));
    }

    @ParameterizedTest
    @CsvSource({
        "100, 200, , shortfall.when",
        "100, 200, 2027-02-01, shortfall.when",
        "100, 200, 2027-01-31, shortfall.too-late",
        "1, 200, , shortfall.never",
        "0, 200, , shortfall.no-pace"
    })
    void theShortfallSaysWhetherWaitingHelps(long monthly, long wanted, LocalDate offerEnds, String advice) {
        assertThat(new SavingsForecast(new Balance(List.of(), 0, 0), monthly, DECEMBER, 24)
                        .shortfall(wanted, offerEnds)
                        .toString())
                .contains(advice);
    }
}
