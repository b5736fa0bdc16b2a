package hu.kapcsolat.loyalty.ledger;

import static hu.kapcsolat.platform.Loops.any;
import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingLong;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.household.Account;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The lots of some units that still hold points, and what the units owe. */
public final class Lots {
    static final Comparator<Lot> SOONEST_FIRST = comparing(Lot::usableThrough)
            .thenComparing(Lot::creditedOn)
            .thenComparing(lot -> lot.id().customerId())
            .thenComparingInt(lot -> lot.id().number());

    private final Map<UnitId, List<Lot>> byUnit;

    private final Map<UnitId, Long> debts;

    Lots(List<Lot> lots, Map<UnitId, Long> debts) {
        this.debts = debts;
        byUnit = lots.stream().collect(groupingBy(Lot::unit));
    }

    /** Returns the account's lots, soonest to expire first, which is the order that debits draw in. */
    public List<Lot> of(Account account) {
        return account.units().stream()
                .flatMap(unit -> byUnit.getOrDefault(unit.id(), List.of()).stream())
                .sorted(SOONEST_FIRST)
                .toList();
    }

    /** Returns which lots would pay for so many points on the day, or nothing if there are too few. */
    public Optional<List<LotMovement>> allocate(Account account, long points, LocalDate day) {
        return balance(account, day).points() < points
                ? Optional.empty()
                : Optional.of(LotAllocator.take(
                        of(account).stream().filter(lot -> lot.isUsableOn(day)).toList(), points));
    }

    boolean hasAnyOf(Account account) {
        return any(account.units(), unit -> byUnit.containsKey(unit.id()) || debts.containsKey(unit.id()));
    }

    long debtOf(Account account) {
        return account.units().stream()
                .mapToLong(unit -> debts.getOrDefault(unit.id(), 0L))
                .sum();
    }

    public Balance balance(Account account, LocalDate today) {
        return balance(List.of(account), today);
    }

    public Balance balance(Collection<Account> accounts, LocalDate today) {
        SortedMap<LocalDate, Long> byLastDay = accounts.stream()
                .flatMap(account -> of(account).stream())
                .collect(groupingBy(Lot::usableThrough, TreeMap::new, summingLong(Lot::remaining)));
        return Balance.of(byLastDay, accounts.stream().mapToLong(this::debtOf).sum(), today);
    }
}
