package hu.kapcsolat.closing;

import static hu.kapcsolat.support.Made.ID;
import static hu.kapcsolat.support.Made.business;
import static hu.kapcsolat.support.Made.contract;
import static hu.kapcsolat.support.Made.gold;
import static hu.kapcsolat.support.Made.individual;
import static hu.kapcsolat.support.Made.portfolio;
import static hu.kapcsolat.support.Made.underFramework;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.Customer;
import hu.kapcsolat.customer.Hold;
import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.customer.Service;
import hu.kapcsolat.customer.Unit;
import hu.kapcsolat.level.Level;
import hu.kapcsolat.level.LevelCause;
import hu.kapcsolat.level.LevelSpell;
import hu.kapcsolat.level.Levels;
import hu.kapcsolat.scoring.Score;
import hu.kapcsolat.support.Made;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EarningTest {
    private static final YearMonth NOVEMBER = YearMonth.of(2026, 11);

    @ParameterizedTest
    @CsvSource({"2026-11-29, CREDITED", "2026-11-30, ON_HOLD"})
    void onlyAHoldOnTheLastDayStopsTheCredit(String until, Score.Outcome expected) {
        assertThat(outcome(individual(ID), sim("m").hold(Hold.Kind.RESTRICTED, "2026-11-01", until)))
                .isEqualTo(expected);
    }

    @Test
    void someUnitsNeverEarn() {
        assertThat(List.of(
                        outcome(individual(ID), contract("m", Service.PREPAID, "2020-01-01")),
                        outcome(business(ID), contract("m", Service.TV, "2020-01-01")),
                        outcome(individual(ID), sim("m").earningNothing()),
                        outcome(underFramework(ID), sim("m"))))
                .containsOnly(Score.Outcome.NEVER_EARNS);
        assertThat(List.of(
                        outcome(business(ID), sim("m")),
                        outcome(individual(ID), contract("m", Service.TV, "2020-01-01"))))
                .containsOnly(Score.Outcome.CREDITED);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            2026-11-30,           ,          , CREDITED
            2026-12-01,           ,          , NO_LEVEL
            2026-01-01, 2026-11-30, REVIEWED , CREDITED
            2026-01-01, 2026-11-29, REVIEWED , NO_LEVEL
            2026-01-01, 2026-12-05, WITHDRAWN, NO_LEVEL
            """)
    void theLevelMustHaveBeenHeldOnTheLastDay(LocalDate from, LocalDate until, LevelCause end, Score.Outcome expected) {
        Portfolio portfolio = portfolio(individual(ID), sim("m"));
        Unit unit = portfolio.units().get(0);
        Levels levels =
                new Levels(List.of(new LevelSpell(unit.id(), Level.GOLD, from, YearMonth.from(from), until, end)));

        assertThat(new Earning(portfolio, levels, NOVEMBER).outcome(unit)).isEqualTo(expected);
    }

    @Test
    void aCompanionsPointsGoToItsParentOnlyIfThatHoldsALevel() {
        Portfolio both = portfolio(individual(ID), sim("companion").companionOf("parent"), sim("parent"));
        Unit companion = both.units().get(0);

        assertThat(Stream.of(gold(both, "companion", "parent"), gold(both, "companion"))
                        .map(levels -> new Earning(both, levels, NOVEMBER)
                                .holder(companion)
                                .contractId()))
                .containsExactly("parent", "companion");
    }

    private static Made.Draft sim(String id) {
        return contract(id, Service.MOBILE, "2020-01-01");
    }

    private static Score.Outcome outcome(Customer customer, Made.Draft contract) {
        Portfolio portfolio = portfolio(customer, contract);
        return new Earning(portfolio, gold(portfolio, "m"), NOVEMBER)
                .outcome(portfolio.units().get(0));
    }
}
