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
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.level.LevelForecast;
import hu.kapcsolat.loyalty.redemption.RewardOffer;
import hu.kapcsolat.loyalty.redemption.ShelvedOffer;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReminderTest {
    private static final LocalDate TODAY = day("2026-12-10");

    private final Portfolio portfolio = portfolio(individual(ID), contract("m", ServiceType.MOBILE, "2020-01-01"));
    private final Account account = portfolio.accounts().get(0);

    @ParameterizedTest
    @CsvSource({"2026-12-10, 1", "2026-12-31, 1", "2027-01-31, 1", "2027-02-01, 0"})
    void anExpiryIsToldInItsOwnMonthAndInTheOneBefore(LocalDate lastDay, int items) {
        assertThat(Reminder.ofExpiry(account, new Balance(List.of(new Balance.Expiry(lastDay, 10)), 0, 0), TODAY))
                .hasSize(items);
    }

    @Test
    void aLevelAtRiskIsToldOnceForItsReview() {
        LevelForecast forecast =
                new LevelForecast(month -> PROGRAMME, YearMonth.of(2020, 1), Map.of(), YearMonth.from(TODAY), TODAY);

        assertThat(Reminder.ofRisk(account, gold(portfolio, "m"), forecast).map(Reminder::key))
                .containsExactly(new Reminder.Key(account.lead().id(), "level", day("2027-01-01")));
    }

    @ParameterizedTest
    @CsvSource({
        "2026-11-30, GOLD, GOLD, , 1",
        "2026-12-01, GOLD, GOLD, , 0",
        "2026-11-30, GOLD, PLATINUM, , 0",
        "2026-11-30, PLATINUM, PLATINUM, 4, 1",
        "2026-11-30, GOLD, GOLD, 3, 0"
    })
    void anOfferIsNewsOnceAndOnlyToThoseWhoCanHaveIt(
            LocalDate toldUpTo, Level held, Level needed, Integer stock, int items) {
        ShelvedOffer shelved = new ShelvedOffer(
                new RewardOffer(
                        "film",
                        "Film",
                        null,
                        300,
                        day("2026-12-01"),
                        null,
                        null,
                        null,
                        null,
                        needed.name(),
                        stock,
                        null,
                        null,
                        null),
                3,
                0,
                null);

        assertThat(Reminder.ofNewOffers(account, held, List.of(shelved), toldUpTo)
                        .map(Reminder::key))
                .hasSize(items)
                .allMatch(key -> key.about().equals(day("2026-12-01")));
    }
}
