package hu.kapcsolat.loyalty.level;

import static hu.kapcsolat.support.Fixtures.contract;
import static hu.kapcsolat.support.Fixtures.unit;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.contract.HoldType;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.scoring.CreditStatus;
import hu.kapcsolat.loyalty.scoring.Score;
import hu.kapcsolat.loyalty.scoring.ScoreInputs;
import hu.kapcsolat.support.Fixtures;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** November 2026 is the last closed month. */
class LevelOutlookTest {
    private static final YearMonth DECEMBER = YearMonth.of(2026, 12);
    private static final LevelRules RULES = new LevelRules(Fixtures.PROGRAMME.levels(), YearMonth.of(2020, 1));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                     |         |  60 | Gold can be yours from 1 January 2027
                     |         |  59 | Score 65 more by 31 December 2026 to reach Gold from 1 February 2027
            GOLD     | 2026-01 |  60 | Your score is enough to keep Gold at the review in December 2026
            GOLD     | 2026-01 |  59 | The score of the months under review fell 6 short, so Gold ends on 31 December 2026
            PLATINUM | 2026-03 | 463 | Score 38 more by 31 January 2027 to keep your Platinum
            PLATINUM | 2026-07 | 100 | Platinum is yours at least until 30 June 2027
            """)
    void saysWhatIsMissingAndByWhen(Level held, YearMonth began, int monthly, String expected) {
        assertThat(words(outlook(unit(sim("2015-01-01")), held, began, monthly, "2026-12-10")))
                .first()
                .isEqualTo(expected);
    }

    @Test
    void aDebtPushesTheDateBackUntilItHasLeftTheWindow() {
        Unit settled = unit(sim("2015-01-01").hold(HoldType.OVERDUE, "2026-06-20", "2026-07-01"));
        Unit open = unit(sim("2015-01-01").hold(HoldType.OVERDUE, "2026-06-20", null));

        assertThat(words(outlook(settled, null, null, 100, "2026-12-10")))
                .contains(
                        "Gold can be yours from 1 March 2027",
                        "Overdue bill until 1 July 2026: a new level needs 7 months in a row without one.");
        assertThat(words(outlook(open, null, null, 100, "2026-12-10")))
                .contains(
                        "Score 360 more by 30 June 2027 to reach Gold from 1 August 2027",
                        "What is missing equals 18,000 Ft of bills before VAT or 720 minutes of incoming calls. Your usual bills count toward it.")
                .anyMatch(line -> line.endsWith("The date above holds if it ends this month."));
    }

    @Test
    void aNewPrepaidSimOnlyHasToWait() {
        assertThat(words(outlook(unit(contract("p", ServiceType.PREPAID, "2026-09-15")), null, null, 0, "2026-12-10")))
                .containsExactly(
                        "Gold can be yours from 1 May 2027",
                        "The SIM must have been active for more than 7 full months.");
    }

    @Test
    void aDeadlineThatHasPassedIsNamedByItsBill() {
        assertThat(words(outlook(unit(sim("2015-01-01")), null, null, 59, "2027-01-02")))
                .first()
                .isEqualTo("Score 65 more on the bills through December 2026 to reach Gold from 1 February 2027");
    }

    @ParameterizedTest
    @CsvSource({"2026-04, 59, true", "2026-04, 60, false", "2026-05, 59, false"})
    void aLevelIsAtRiskWithinThreeMonthsOfItsReviewAtTooSlowAPace(YearMonth began, int monthly, boolean atRisk) {
        assertThat(outlook(unit(sim("2015-01-01")), Level.GOLD, began, monthly, "2026-12-10")
                                .risk()
                        != null)
                .isEqualTo(atRisk);
    }

    @Test
    void aUnitThatIsEndingIsToldOnlyThat() {
        assertThat(outlook(
                                unit(sim("2015-01-01").ended("2026-12-20")),
                                Level.GOLD,
                                YearMonth.of(2026, 1),
                                400,
                                "2026-12-10")
                        .steps())
                .map(step -> step.headline().key())
                .containsExactly("outlook.ending.unit_ended");
    }

    @Test
    void aUnitWithNothingToReachIsToldSo() {
        assertThat(Stream.of(
                        outlook(
                                unit(contract("p", ServiceType.PREPAID, "2015-01-01")),
                                Level.GOLD,
                                YearMonth.of(2026, 1),
                                0,
                                "2026-12-10"),
                        outlook(unit(sim("2032-01-01")), null, null, 0, "2026-12-10")))
                .map(outlook -> outlook.steps().get(0).headline().key())
                .containsExactly("outlook.unreviewed", "outlook.not-yet");
    }

    @Test
    void aLevelLostAtAReviewIsNamedAndNotDecidedAgain() {
        Unit sim = unit(sim("2015-01-01"));
        LevelHistory lost = new LevelHistory(List.of(new LevelPeriod(
                sim.id(),
                Level.GOLD,
                Fixtures.day("2025-12-01"),
                YearMonth.of(2025, 12),
                Fixtures.day("2026-11-30"),
                LevelChangeReason.REVIEWED)));

        assertThat(words(LevelOutlook.of(
                        sim,
                        lost,
                        new LevelForecast(
                                month -> Fixtures.PROGRAMME,
                                RULES.firstClosed(),
                                Map.of(),
                                DECEMBER,
                                Fixtures.day("2026-12-10")))))
                .last()
                .asString()
                .contains("Gold", "30 November 2026");
        assertThat(lost.of(sim)).isEqualTo(Level.NONE);
        assertThat(Stream.of(DECEMBER.minusMonths(1), DECEMBER)
                        .map(month -> RULES.decide(sim, lost, 400, month).isPresent()))
                .containsExactly(false, true);
    }

    private static Fixtures.ContractBuilder sim(String activated) {
        return contract("m", ServiceType.MOBILE, activated);
    }

    private static LevelOutlook outlook(Unit unit, Level held, YearMonth began, int monthly, String today) {
        List<Score> scores = RULES.terms().window(DECEMBER).each().stream()
                .map(month -> new Score(unit.id(), month, ScoreInputs.NO_CHARGE, monthly, CreditStatus.CREDITED))
                .toList();
        return LevelOutlook.of(
                unit,
                LevelRulesTest.holding(unit, held, began),
                new LevelForecast(
                        month -> Fixtures.PROGRAMME,
                        RULES.firstClosed(),
                        Map.of(unit.id(), scores),
                        DECEMBER,
                        Fixtures.day(today)));
    }

    private static List<String> words(LevelOutlook outlook) {
        return outlook.steps().stream()
                .flatMap(step -> Stream.concat(Stream.of(step.headline()), step.details().stream()))
                .map(Fixtures::english)
                .toList();
    }
}
