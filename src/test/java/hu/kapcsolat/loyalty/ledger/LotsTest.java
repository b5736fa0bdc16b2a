package hu.kapcsolat.loyalty.ledger;

import static hu.kapcsolat.support.Fixtures.ID;
import static hu.kapcsolat.support.Fixtures.contract;
import static hu.kapcsolat.support.Fixtures.day;
import static hu.kapcsolat.support.Fixtures.individual;
import static hu.kapcsolat.support.Fixtures.portfolio;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.Account;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LotsTest {
    private static final LocalDate TODAY = day("2026-12-31");
    private static final Account ACCOUNT = portfolio(individual(ID), contract("m", ServiceType.MOBILE, "2020-01-01"))
            .accounts()
            .get(0);
    private static final UnitId UNIT = ACCOUNT.lead().id();
    private static final Lot LAPSED = lot(1, "2024-11-01", 7);
    private static final Lot LAST_DAY = lot(3, "2024-12-01", 100);
    private static final Lot LATER = lot(2, "2025-06-01", 50);

    @Test
    void theBalanceLeavesOutWhatHasLapsedAndWhatIsOwed() {
        Balance balance = lots(20).balance(ACCOUNT, TODAY);

        assertThat(List.of(balance.points(), balance.lapsed(), balance.debt())).containsExactly(130L, 7L, 20L);
        assertThat(Stream.of(lots(0), new Lots(List.of(), Map.of(UNIT, 1L)), new Lots(List.of(), Map.of())))
                .map(some -> some.hasAnyOf(ACCOUNT))
                .containsExactly(true, true, false);
        assertThat(balance.nextExpiry()).isEqualTo(new Balance.Expiry(TODAY, 100));
        assertThat(lots(0).balance(ACCOUNT, day("2030-01-01")).nextExpiry()).isNull();
    }

    @Test
    void theSoonestUsableLotPaysFirstAndOnlyWhileThereIsEnough() {
        assertThat(lots(0).allocate(ACCOUNT, 100, TODAY)).contains(List.of(new LotMovement(LAST_DAY, -100)));
        assertThat(lots(0).allocate(ACCOUNT, 150, TODAY))
                .contains(List.of(new LotMovement(LAST_DAY, -100), new LotMovement(LATER, -50)));
        assertThat(lots(0).allocate(ACCOUNT, 151, TODAY)).isEmpty();
        assertThat(lots(1).allocate(ACCOUNT, 150, TODAY)).isEmpty();
    }

    @Test
    void lotsOfOneDayPayInTheOrderOfTheirEntries() {
        Lot second = lot(5, "2024-12-01", 1);

        assertThat(new Lots(List.of(second, LAST_DAY), Map.of()).of(ACCOUNT)).containsExactly(LAST_DAY, second);
    }

    @Test
    void aDebitTakesNoMoreThanTheLotsHave() {
        assertThat(LotAllocator.take(List.of(LAST_DAY, LATER), 500))
                .containsExactly(new LotMovement(LAST_DAY, -100), new LotMovement(LATER, -50));
        assertThat(LotAllocator.take(List.of(), 1)).isEmpty();
    }

    @Test
    void aReturnFillsTheLastLotToExpireFirstUpToWhatItHasNotGotBack() {
        List<LotMovement> draws =
                List.of(new LotMovement(LAST_DAY, -100), new LotMovement(LATER, -50), new LotMovement(LATER, 20));

        assertThat(LotAllocator.giveBack(draws, 70))
                .containsExactly(new LotMovement(LATER, 30), new LotMovement(LAST_DAY, 40));
    }

    @Test
    void aPostingsPointsAreThoseOfItsParts() {
        Posting nothing = Posting.withMovements(UNIT, EntryType.CORRECTION, TODAY, List.of(new LotMovement(LATER, 0)));
        Posting fall = Posting.withMovements(UNIT, EntryType.CORRECTION, TODAY, List.of(new LotMovement(LATER, -50)))
                .withDebt(8)
                .withReference("A");
        Posting credit = Posting.withNewLot(UNIT, EntryType.CREDIT, TODAY, NewLot.of(TODAY, 24, 40))
                .forScore(new ScoreId(UNIT, YearMonth.of(2026, 11)));

        assertThat(List.of(fall.points(), credit.points())).containsExactly(-58L, 40L);
        assertThat(credit.lot().usableThrough()).isEqualTo("2028-12-31");
        assertThat(Stream.of(nothing, nothing.withDebt(3), fall.withDebt(-50), credit)
                        .map(Posting::isEmpty))
                .containsExactly(true, false, false, false);
    }

    private static Lots lots(long debt) {
        return new Lots(List.of(LATER, LAPSED, LAST_DAY), Map.of(UNIT, debt));
    }

    private static Lot lot(int number, String creditedOn, long points) {
        return new Lot(
                new EntryId(new CustomerId(ID), number),
                UNIT,
                day(creditedOn),
                Lot.lastDay(day(creditedOn), 24),
                points);
    }
}
