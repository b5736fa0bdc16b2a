package hu.kapcsolat.loyalty.daily;

import static hu.kapcsolat.support.Fixtures.ID;
import static hu.kapcsolat.support.Fixtures.PROGRAMME;
import static hu.kapcsolat.support.Fixtures.contract;
import static hu.kapcsolat.support.Fixtures.day;
import static hu.kapcsolat.support.Fixtures.gold;
import static hu.kapcsolat.support.Fixtures.individual;
import static hu.kapcsolat.support.Fixtures.portfolio;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.loyalty.ledger.Balance;
import hu.kapcsolat.loyalty.level.LevelForecast;
import hu.kapcsolat.loyalty.level.LevelRules;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReminderTest {
    private static final LocalDate TODAY = day("2026-12-10");

    private final Portfolio portfolio = portfolio(individual(ID), contract("m", ServiceType.MOBILE, "2020-01-01"));
    private final Account account = portfolio.accounts().get(0);

    @ParameterizedTest
    @CsvSource({"61,", "60, expiry-60", "15, expiry-60", "14, expiry-14", "0, expiry-14"})
    void anExpiryIsToldSixtyAndFourteenDaysAhead(int days, String type) {
        assertThat(due(days))
                .map(Reminder.Key::type)
                .isEqualTo(Stream.ofNullable(type).toList());
    }

    @Test
    void ofTwoExpiriesInReachTheNewlyReachedIsTold() {
        assertThat(due(21, 52)).map(Reminder.Key::about).containsExactly(TODAY.plusDays(52));
    }

    @Test
    void aLevelAtRiskIsToldOnceForItsReview() {
        LevelForecast forecast = new LevelForecast(
                new LevelRules(PROGRAMME.levels(), YearMonth.of(2020, 1)), Map.of(), YearMonth.from(TODAY), TODAY);

        assertThat(Reminder.ofRisk(account, gold(portfolio, "m"), forecast).map(Reminder::key))
                .containsExactly(new Reminder.Key(account.lead().id(), "level", day("2027-01-01")));
    }

    private List<Reminder.Key> due(int... days) {
        Balance balance = new Balance(
                Arrays.stream(days)
                        .mapToObj(each -> new Balance.Expiry(TODAY.plusDays(each), 10))
                        .toList(),
                0,
                0);
        return Reminder.ofExpiry(account, balance, TODAY).map(Reminder::key).toList();
    }
}
