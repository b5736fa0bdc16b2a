package hu.kapcsolat.customer.household;

import static hu.kapcsolat.customer.directory.CustomerIds.toCustomerIds;
import static hu.kapcsolat.platform.Loops.any;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.i18n.Phrase;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Where points are kept: one unit, or every unit of the customer IDs that are handled as one. */
public record Account(List<Unit> units) {

    /** Returns the unit that account-wide entries are filed under. */
    public Unit lead() {
        return units.get(0);
    }

    /** Returns the unit that the card is filed under. There is none once all the account's customers are erased. */
    public Optional<Unit> cardHolder() {
        return units.stream().filter(unit -> !unit.customer().isErased()).findFirst();
    }

    public boolean isUnified() {
        return lead().customer().isUnified();
    }

    public boolean has(UnitId unit) {
        return any(units, own -> own.id().equals(unit));
    }

    /** Returns what addresses and form values name it by. */
    public String key() {
        return lead().id().key();
    }

    /** The key of any of its units will do, so that a link outlives a joining. */
    public boolean isNamedBy(String key) {
        return any(units, unit -> unit.id().key().equals(key));
    }

    /** Prepaid SIMs get no bill that a credit could come off. */
    public boolean hasBills() {
        return any(units, unit -> !unit.isPrepaid());
    }

    public boolean canEarn() {
        return any(units, Unit::canEarn);
    }

    public boolean hasHomeOf(CustomerId customerId) {
        return has(UnitId.homeOf(customerId));
    }

    public CustomerIds customerIds() {
        return units.stream().map(unit -> unit.id().customerId()).collect(toCustomerIds());
    }

    public static CustomerIds customerIds(Collection<Account> accounts) {
        return accounts.stream()
                .flatMap(account -> account.customerIds().stream())
                .collect(toCustomerIds());
    }

    /** Whether every unit that has begun has ended by the day. */
    public boolean endedBy(LocalDate day) {
        return any(units, unit -> unit.begunBy(day)) && !any(units, unit -> unit.begunBy(day) && !unit.endedBy(day));
    }

    public boolean endedBefore(LocalDate day) {
        return endedBy(day.minusDays(1));
    }

    public Phrase label() {
        return isUnified() ? Phrase.of("account.unified") : lead().label();
    }
}
