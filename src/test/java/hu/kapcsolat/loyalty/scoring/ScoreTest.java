package hu.kapcsolat.loyalty.scoring;

import static hu.kapcsolat.support.Fixtures.ID;
import static hu.kapcsolat.support.Fixtures.contract;
import static hu.kapcsolat.support.Fixtures.unit;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import hu.kapcsolat.customer.billing.Charge;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.support.Fixtures;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoreTest {

    @ParameterizedTest
    @CsvSource(textBlock = """
            # activated, month, minutes, net, score
            2019-03-15, 2026-02, 127, 6499,    210
            2019-03-15, 2026-03, 127, 6499,    215
            2026-01-01, 2026-02,   9, 499.99,    0
            2026-01-01, 2026-02,  10, 0,         5
            2026-01-01, 2026-02,   0, 500,      10
            2025-01-01, 2026-02,  20, -1200,    15
            2025-03-31, 2026-03,   0, 0,         5
            2025-04-01, 2026-03,   0, 0,         0
            2024-02-29, 2025-02,   0, 0,         0
            2024-02-29, 2025-03,   0, 0,         5
            2024-02-29, 2028-02,   0, 0,        20
            2030-01-01, 2026-02,   0, 500,      10
                      , 2026-02,   0, 500,      10
            """)
    void aSimScoresForItsAgeItsIncomingCallsAndItsBill(
            String activated, YearMonth month, int minutes, BigDecimal net, int expected) {
        assertThat(score(
                        unit(contract("m", ServiceType.MOBILE, activated)),
                        month,
                        Map.of("m", new Charge(net, minutes))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"250, 249.99, 0", "250, 250, 4", "1200, -200, 8", "1200, -200.01, 4", "100, -1200, 0"})
    void homeBillsAreAddedUpBeforeTheyAreDivided(BigDecimal tv, BigDecimal internet, int expected) {
        Unit home =
                unit(contract("t", ServiceType.TV, "2020-01-01"), contract("i", ServiceType.INTERNET, "2020-01-01"));

        assertThat(score(home, YearMonth.of(2026, 2), Map.of("t", new Charge(tv, 500), "i", new Charge(internet, 0))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # plan, individual's bonus, business's bonus
            T-Home IPTV Családi,        16,  0
            IPTV Családi,               16,  0
            ' iptv  CSALADI ',          16,  0
            Digitális KTV Családi,      16,  0
            IPTV Családi+HD,             0,  0
            IPTV Alap,                   9,  0
            Ritmus Üzleti,               0, 16
            Kábelnet Office Plus,        0,  9
            ADSL Profi,                  0,  9
            ADSL 3008 kbit/s – 6GB adatforgalommal, 16, 0
            II. programcsomag,           9,  9
            Nyaraló TV,                  0,  0
            """)
    void aPlanBringsTheBonusOfItsCustomersList(String plan, int individual, int business) {
        Fixtures.ContractBuilder tv =
                contract("t", ServiceType.TV, "2020-01-01").plan("2020-01-01", plan, 1);

        assertThat(bonus(unit(tv), "2026-02")).isEqualTo(individual);
        assertThat(bonus(Fixtures.portfolio(Fixtures.business(ID), tv).units().get(0), "2026-02"))
                .isEqualTo(business);
    }

    @ParameterizedTest
    @CsvSource({"2026-02-28, 16", "2026-03-01, 9"})
    void thePlanOfTheMonthsLastDayCounts(String changed, int expected) {
        Unit home = unit(contract("t", ServiceType.TV, "2020-01-01")
                .plan("2020-01-01", "IPTV Alap", 1)
                .plan(changed, "IPTV Családi", 1));

        assertThat(bonus(home, "2026-02")).isEqualTo(expected);
    }

    @Test
    void onlyAChargedContractBringsItsBonus() {
        Unit home = unit(
                contract("t", ServiceType.TV, "2020-01-01").plan("2020-01-01", "IPTV Alap", 1),
                contract("i", ServiceType.INTERNET, "2020-01-01").plan("2020-01-01", "DSL Extra", 1));

        assertThat(bonus(home, "2026-02")).isEqualTo(9);
    }

    @Test
    void anOldSimWithoutAChargeAndAPrepaidOneScoreNothing() {
        YearMonth month = YearMonth.of(2026, 2);

        assertThat(score(unit(contract("m", ServiceType.MOBILE, "2010-01-01")), month, Map.of()))
                .isZero();
        assertThat(score(
                        unit(contract("p", ServiceType.PREPAID, "2010-01-01")),
                        month,
                        Map.of("p", new Charge(new BigDecimal(9000), 90))))
                .isZero();
    }

    @Test
    void theSumShowsABillJustUnderAStepAsUnderIt() {
        ScoreInputs inputs = new ScoreInputs(6, 127, new BigDecimal("6499.60"), List.of(), List.of());

        assertThat(ScoreBreakdown.of(
                                new UnitId(new CustomerId(ID), new ContractId("m")), inputs, Fixtures.PROGRAMME.rates())
                        .items())
                .extracting(line -> Fixtures.english(line.what()), ScoreBreakdown.Item::points)
                .containsExactly(
                        tuple("6 full years with this SIM", 30),
                        tuple("127 minutes of incoming calls", 60),
                        tuple("6,499 Ft billed, before VAT", 120));
    }

    @Test
    void aMonthsOwnListsDecideUnderAnySpelling() {
        Unit home = unit(
                contract("t", ServiceType.TV, "2020-01-01").plan("2020-01-01", "IPTV Alap", 1),
                contract("i", ServiceType.INTERNET, "2020-01-01").plan("2020-01-01", "DSL Extra", 1));
        PlanBonuses then = new PlanBonuses(Map.of("iptv  alap", PlanBonuses.Bonus.PREMIUM), Map.of());
        Charge charge = new Charge(BigDecimal.ONE, 0);

        assertThat(ScoreInputs.of(
                        home,
                        YearMonth.of(2026, 2),
                        Map.of(new ContractId("t"), charge, new ContractId("i"), charge),
                        then))
                .contains(new ScoreInputs(0, 0, new BigDecimal(2), List.of("IPTV Alap"), List.of()));
    }

    private static int bonus(Unit home, String month) {
        return score(home, YearMonth.parse(month), Map.of("t", new Charge(BigDecimal.ZERO, 0)));
    }

    private static int score(Unit unit, YearMonth month, Map<String, Charge> charges) {
        Map<ContractId, Charge> byContract = charges.keySet().stream().collect(toMap(ContractId::new, charges::get));
        return ScoreBreakdown.of(
                        unit.id(),
                        ScoreInputs.of(unit, month, byContract, Fixtures.BONUSES)
                                .orElse(ScoreInputs.NO_CHARGE),
                        Fixtures.PROGRAMME.rates())
                .total();
    }
}
