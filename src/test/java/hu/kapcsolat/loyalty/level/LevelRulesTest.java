package hu.kapcsolat.loyalty.level;

import static hu.kapcsolat.support.Fixtures.contract;
import static hu.kapcsolat.support.Fixtures.unit;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.contract.HoldReason;
import hu.kapcsolat.customer.contract.HoldType;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.support.Fixtures;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every case closes November 2026, whose window is May to October. */
class LevelRulesTest {
    private static final YearMonth NOVEMBER = YearMonth.of(2026, 11);
    private static final LevelRules RULES = new LevelRules(Fixtures.PROGRAMME.levels(), YearMonth.of(2020, 1));

    @ParameterizedTest
    @CsvSource({
        "MOBILE, 359, NONE", "MOBILE, 360, GOLD", "MOBILE, 1889, GOLD", "MOBILE, 1890, PLATINUM",
        "TV, 224, NONE", "TV, 225, GOLD", "TV, 599, GOLD", "TV, 600, PLATINUM",
        "PREPAID, 0, GOLD", "PREPAID, 5000, GOLD"
    })
    void theWindowsTotalWinsALevelFromItsThreshold(ServiceType service, int total, Level expected) {
        assertThat(after(unit(old(service)), null, null, total)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "MOBILE, 2026-04-29, GOLD",
        "MOBILE, 2026-04-30, NONE",
        "PREPAID, 2026-04-29, GOLD",
        "PREPAID, 2026-04-30, NONE",
        "TV, 2026-11-30, GOLD",
        "TV, 2026-12-01, NONE",
        "TV, , NONE"
    })
    void aSimMustBeOlderThanTheWindowAndAHomeMustHaveBegun(ServiceType service, String activated, Level expected) {
        assertThat(after(unit(contract("c", service, activated)), null, null, 400))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "MOBILE, OVERDUE, 2026-04-01, 2026-04-30, GOLD", "MOBILE, OVERDUE, 2026-04-01, 2026-05-01, NONE",
        "MOBILE, RESTRICTED, 2026-11-30, , NONE", "MOBILE, RESTRICTED, 2026-12-01, , GOLD",
        "MOBILE, OVER_LIMIT, 2026-07-01, 2026-07-01, NONE", "TV, OVER_LIMIT, 2026-07-01, , GOLD",
        "TV, SUSPENDED, 2026-07-01, 2026-07-01, NONE"
    })
    void aHoldInTheWindowOrTheMonthStandsInTheWay(
            ServiceType service, HoldType kind, String from, String until, Level expected) {
        assertThat(after(unit(old(service).hold(kind, from, until)), null, null, 400))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"OVERDUE, NONE", "OVER_LIMIT, NONE", "RESTRICTED, GOLD", "SUSPENDED, GOLD"})
    void onlyADebtReachesTheCustomersOtherUnits(HoldType kind, Level expected) {
        Unit sim = unit(
                contract("a", ServiceType.MOBILE, "2015-01-01"),
                old(ServiceType.MOBILE).hold(kind, "2026-07-01", "2026-07-02"));

        assertThat(after(sim, null, null, 400)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "PLATINUM, 2025-12, 1890, PLATINUM", "PLATINUM, 2025-12, 1889, GOLD", "PLATINUM, 2025-12, 359, NONE",
        "GOLD, 2025-12, 360, GOLD", "GOLD, 2025-12, 359, NONE", "GOLD, 2023-12, 0, NONE",
        "GOLD, 2025-11, 0, GOLD", "GOLD, 2026-01, 0, GOLD"
    })
    void aLevelIsReviewedInEveryTwelfthMonthOnly(Level held, YearMonth began, int total, Level expected) {
        assertThat(after(unit(old(ServiceType.MOBILE)), held, began, total)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"2026-05, true", "2026-06, false"})
    void aReviewNeedsItsWholeWindowClosed(YearMonth firstClosed, boolean reviewed) {
        LevelRules rules = new LevelRules(Fixtures.PROGRAMME.levels(), firstClosed);

        assertThat(rules.isReviewed(unit(old(ServiceType.MOBILE)), YearMonth.of(2025, 12), NOVEMBER))
                .isEqualTo(reviewed);
    }

    @Test
    void aReviewNeverRaisesALevelThatAHoldKeepsFromRising() {
        Unit held = unit(old(ServiceType.MOBILE).hold(HoldType.OVERDUE, "2026-06-01", "2026-06-02"));

        assertThat(after(held, Level.GOLD, YearMonth.of(2025, 12), 5000)).isEqualTo(Level.GOLD);
    }

    @Test
    void aRiseKeepsTheReviewMonthAndAFirstLevelStartsIt() {
        Unit sim = unit(old(ServiceType.MOBILE));
        LocalDate december = LocalDate.of(2026, 12, 1);

        assertThat(RULES.decide(sim, holding(sim, Level.GOLD, YearMonth.of(2026, 3)), 1890, NOVEMBER))
                .contains(new LevelChange(
                        sim.id(), Level.PLATINUM, december, YearMonth.of(2026, 3), LevelChangeReason.AWARDED));
        assertThat(RULES.decide(sim, holding(sim, null, null), 360, NOVEMBER))
                .contains(new LevelChange(
                        sim.id(), Level.GOLD, december, YearMonth.of(2026, 12), LevelChangeReason.AWARDED));
    }

    @ParameterizedTest
    @CsvSource({
        "2026-11-30, , NONE",
        "2026-12-01, , GOLD",
        "2026-11-01, 2026-11-30, GOLD",
        "2026-11-01, 2026-12-01, NONE"
    })
    void aUnitEndsWhenAllItsBegunContractsHave(String ended, String otherActivated, Level expected) {
        Unit home = unit(old(ServiceType.TV).ended(ended), contract("i", ServiceType.INTERNET, otherActivated));

        assertThat(after(home, Level.GOLD, YearMonth.of(2026, 3), 300)).isEqualTo(expected);
        assertThat(RULES.forfeits(new Account(List.of(home)), NOVEMBER)).isEqualTo(expected == Level.NONE);
    }

    @ParameterizedTest
    @CsvSource({
        "MOBILE, , 2026-07-01, 2026-08-13, GOLD",
        "MOBILE, , 2026-07-01, 2026-08-14, NONE",
        "PREPAID, REQUESTED, 2026-07-01, 2026-08-14, NONE",
        "MOBILE, LOST, 2026-07-01, , GOLD",
        "TV, , 2026-07-01, , GOLD",
        "MOBILE, , 2026-01-01, 2026-07-14, GOLD",
        "MOBILE, , 2026-01-01, 2026-07-15, NONE",
        "MOBILE, , 2026-10-18, , GOLD",
        "MOBILE, , 2026-10-17, , NONE"
    })
    void fortyFiveDaysOfRequestedSuspensionEndASimsLevel(
            ServiceType service, HoldReason reason, String from, String until, Level expected) {
        Portfolio own = Fixtures.portfolio(
                Fixtures.individual(Fixtures.ID), old(service).suspended(reason, from, until));

        assertThat(after(own.units().get(0), Level.GOLD, YearMonth.of(2026, 3), 0))
                .isEqualTo(expected);
        assertThat(RULES.forfeits(own.accounts().get(0), NOVEMBER)).isEqualTo(expected == Level.NONE);
        assertThat(RULES.forfeits(own.unified().accounts().get(0), NOVEMBER)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"2026-09-01, 2026-09-15, NONE", "2026-07-16, 2026-08-13, GOLD"})
    void suspendedDaysAddUpAndCountOnce(String from, String until, Level expected) {
        Unit sim = unit(old(ServiceType.MOBILE)
                .suspended(null, "2026-07-01", "2026-07-30")
                .suspended(null, from, until));

        assertThat(after(sim, Level.GOLD, YearMonth.of(2026, 3), 0)).isEqualTo(expected);
    }

    private static Fixtures.ContractBuilder old(ServiceType service) {
        return contract("c", service, "2015-01-01");
    }

    static LevelHistory holding(Unit unit, Level level, YearMonth began) {
        return new LevelHistory(
                level == null
                        ? List.of()
                        : List.of(new LevelPeriod(unit.id(), level, began.atDay(1), began, null, null)));
    }

    private static Level after(Unit unit, Level held, YearMonth began, int total) {
        return RULES.decide(unit, holding(unit, held, began), total, NOVEMBER)
                .map(LevelChange::level)
                .orElse(requireNonNullElse(held, Level.NONE));
    }
}
