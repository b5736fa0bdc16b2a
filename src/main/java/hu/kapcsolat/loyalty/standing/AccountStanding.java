package hu.kapcsolat.loyalty.standing;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.loyalty.ledger.Balance;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.level.LevelOutlook;
import hu.kapcsolat.loyalty.level.SpendingEligibility;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Where one account stands. */
public record AccountStanding(Account account, Standing household) {

    public Level level() {
        return household.levels().of(account);
    }

    public Balance balance() {
        return household.lots().balance(account, household.today());
    }

    public Optional<AccountCard> card() {
        return household.activeCards().of(account, household.levels()).map(card -> new AccountCard(card, this));
    }

    public SpendingEligibility spending() {
        return SpendingEligibility.of(account, household.levels(), household.today());
    }

    /** Returns the outlook of each unit that is still running, or still holds a level. */
    public List<LevelOutlook> outlooks() {
        LevelHistory levels = household.levels();
        return account.units().stream()
                .filter(unit -> levels.of(unit) != Level.NONE || !unit.endedBefore(household.today()))
                .map(unit -> LevelOutlook.of(unit, levels, household.forecast()))
                .toList();
    }

    /** Returns its earliest standing order: the unit that it is filed under, and the day on which it was placed. */
    public Optional<Map.Entry<UnitId, LocalDate>> placedOrder() {
        Supplier<Map<UnitId, LocalDate>> orders = household.facts().orders();
        return orders == null || !account.hasBills()
                ? Optional.empty()
                : account.units().stream()
                        .flatMap(unit ->
                                Stream.ofNullable(orders.get().get(unit.id())).map(day -> Map.entry(unit.id(), day)))
                        .min(Map.Entry.<UnitId, LocalDate>comparingByValue().thenComparing(Map.Entry.comparingByKey()));
    }

    public StandingOrderState standingOrder() {
        if (household.facts().orders() == null || !account.hasBills()) {
            return StandingOrderState.UNAVAILABLE;
        }
        return placedOrder().isPresent() ? StandingOrderState.PLACED : StandingOrderState.OFFERED;
    }

    /** Whether its expiring points will become a bill credit by themselves. */
    public boolean losesNothing() {
        return standingOrder().isPlaced()
                && spending().isAllowed()
                && card().filter(held -> !held.card().blocked()).isPresent();
    }

    /** Such an account keeps its card only until its replay, which forfeits its points. */
    public boolean endedInAClosedMonth() {
        return account.endedBy(household.today())
                && household
                        .facts()
                        .closed()
                        .filter(closed -> account.endedBy(closed.lastDay()))
                        .isPresent();
    }
}
