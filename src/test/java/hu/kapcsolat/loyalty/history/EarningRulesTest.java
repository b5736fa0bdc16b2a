package hu.kapcsolat.loyalty.history;

import static hu.kapcsolat.support.Fixtures.ID;
import static hu.kapcsolat.support.Fixtures.business;
import static hu.kapcsolat.support.Fixtures.contract;
import static hu.kapcsolat.support.Fixtures.gold;
import static hu.kapcsolat.support.Fixtures.individual;
import static hu.kapcsolat.support.Fixtures.portfolio;
import static hu.kapcsolat.support.Fixtures.underFramework;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.contract.HoldType;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.level.LevelChangeReason;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.level.LevelPeriod;
import hu.kapcsolat.loyalty.scoring.CreditStatus;
import hu.kapcsolat.support.Fixtures;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EarningRulesTest {
    private static final YearMonth NOVEMBER = YearMonth.of(2026, 11);

    @ParameterizedTest
    @CsvSource({"2026-11-29, CREDITED", "2026-11-30, ON_HOLD"})
    void onlyAHoldOnTheLastDayStopsTheCredit(String until, CreditStatus expected) {
        assertThat(outcome(individual(ID), sim("m").hold(HoldType.RESTRICTED, "2026-11-01", until)))
                .isEqualTo(expected);
    }

    @Test
    void someUnitsNeverEarn() {
        assertThat(List.of(
                        outcome(individual(ID), contract("m", ServiceType.PREPAID, "2020-01-01")),
                        outcome(business(ID), contract("m", ServiceType.TV, "2020-01-01")),
                        outcome(individual(ID), sim("m").earningNothing()),
                        outcome(underFramework(ID), sim("m"))))
                .containsOnly(CreditStatus.NEVER_EARNS);
        assertThat(List.of(
                        outcome(business(ID), sim("m")),
                        outcome(individual(ID), contract("m", ServiceType.TV, "2020-01-01"))))
                .containsOnly(CreditStatus.CREDITED);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            2026-11-30,           ,          , CREDITED
            2026-12-01,           ,          , NO_LEVEL
            2026-01-01, 2026-11-30, REVIEWED , CREDITED
            2026-01-01, 2026-11-29, REVIEWED , NO_LEVEL
            2026-01-01, 2026-12-05, WITHDRAWN, NO_LEVEL
            """)
    void theLevelMustHaveBeenHeldOnTheLastDay(
            LocalDate from, LocalDate until, LevelChangeReason end, CreditStatus expected) {
        Portfolio portfolio = portfolio(individual(ID), sim("m"));
        Unit unit = portfolio.units().get(0);
        LevelHistory levels = new LevelHistory(
                List.of(new LevelPeriod(unit.id(), Level.GOLD, from, YearMonth.from(from), until, end)));

        assertThat(new EarningRules(portfolio, levels, NOVEMBER.atEndOfMonth()).outcome(unit, false))
                .isEqualTo(expected);
    }

    @Test
    void aCompanionsPointsGoToItsParentOnlyIfThatHoldsALevel() {
        Portfolio both = portfolio(individual(ID), sim("companion").companionOf("parent"), sim("parent"));
        Unit companion = both.units().get(0);

        assertThat(Stream.of(gold(both, "companion", "parent"), gold(both, "companion"))
                        .map(levels -> new EarningRules(both, levels, NOVEMBER.atEndOfMonth())
                                .holder(companion)
                                .contractKey()))
                .containsExactly("parent", "companion");
    }

    private static Fixtures.ContractBuilder sim(String id) {
        return contract(id, ServiceType.MOBILE, "2020-01-01");
    }

    private static CreditStatus outcome(Customer customer, Fixtures.ContractBuilder contract) {
        Portfolio portfolio = portfolio(customer, contract);
        return new EarningRules(portfolio, gold(portfolio, "m"), NOVEMBER.atEndOfMonth())
                .outcome(portfolio.units().get(0), false);
    }
}
