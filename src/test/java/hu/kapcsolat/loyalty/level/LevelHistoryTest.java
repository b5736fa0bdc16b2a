package hu.kapcsolat.loyalty.level;

import static hu.kapcsolat.support.Fixtures.contract;
import static hu.kapcsolat.support.Fixtures.day;
import static hu.kapcsolat.support.Fixtures.unit;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Unit;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;

class LevelHistoryTest {
    private static final Unit SIM = unit(contract("m", ServiceType.MOBILE, "2020-01-01"));
    private static final YearMonth JANUARY = YearMonth.of(2026, 1);
    private static final YearMonth JULY = YearMonth.of(2026, 7);
    private static final LevelChange RISE =
            new LevelChange(SIM.id(), Level.PLATINUM, day("2026-07-01"), JANUARY, LevelChangeReason.REVIEWED);

    @Test
    void aChangeEndsOnlyThePresentPeriod() {
        LevelHistory levels = goldFromJanuary();

        levels.apply(RISE);
        withdraw(levels, false);

        assertThat(levels.periods())
                .containsExactly(
                        new LevelPeriod(
                                SIM.id(),
                                Level.GOLD,
                                day("2026-01-01"),
                                JANUARY,
                                day("2026-06-30"),
                                LevelChangeReason.REVIEWED),
                        new LevelPeriod(
                                SIM.id(),
                                Level.PLATINUM,
                                day("2026-07-01"),
                                JANUARY,
                                day("2026-09-15"),
                                LevelChangeReason.WITHDRAWN));
    }

    @Test
    void aRiseIsNotAFirstLevel() {
        LevelHistory levels = goldFromJanuary();

        levels.apply(RISE);

        assertThat(levels.firstBeganIn(SIM, JANUARY)).isTrue();
        assertThat(levels.firstBeganIn(SIM, JULY)).isFalse();
        assertThat(new LevelHistory(List.of()).firstBeganIn(SIM, JANUARY)).isFalse();
    }

    @Test
    void twoHistoriesAgreeUntilOneChanges() {
        LevelHistory levels = goldFromJanuary();
        assertThat(levels.agreesWith(goldFromJanuary(), SIM)).isTrue();

        levels.apply(RISE);

        assertThat(levels.agreesWith(goldFromJanuary(), SIM)).isFalse();
    }

    @Test
    void onlyAnEndByAgreementCountsAsLeaving() {
        LevelHistory agreed = goldFromJanuary();
        LevelHistory withdrawn = goldFromJanuary();

        withdraw(agreed, true);
        withdraw(withdrawn, false);

        assertThat(agreed.leftSince(SIM, day("2026-09-15"))).isTrue();
        assertThat(agreed.leftSince(SIM, day("2026-09-16"))).isFalse();
        assertThat(withdrawn.leftSince(SIM, day("2026-09-15"))).isFalse();
    }

    private static LevelHistory goldFromJanuary() {
        LevelHistory levels = new LevelHistory(List.of());
        levels.apply(LevelChange.carriedOver(SIM.id(), Level.GOLD, day("2026-01-01")));
        return levels;
    }

    private static void withdraw(LevelHistory levels, boolean agreed) {
        LevelChange.withdrawing(new Account(List.of(SIM)), day("2026-09-15"), agreed)
                .forEach(levels::apply);
    }
}
