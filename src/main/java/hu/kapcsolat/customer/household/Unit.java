package hu.kapcsolat.customer.household;

import static hu.kapcsolat.platform.Loops.any;
import static java.util.stream.Collectors.joining;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.Hold;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.platform.i18n.Phrase;
import java.time.LocalDate;
import java.util.List;

/**
 * What is scored: one SIM, or all the home contracts of a customer ID.
 *
 * @param holds those that affect it: its contracts' own, and the debts of its customer ID
 * @param hasNamesake its account has several home units, so its name needs the customer ID
 */
public record Unit(UnitId id, Customer customer, List<Contract> contracts, List<Hold> holds, boolean hasNamesake) {

    public boolean isHome() {
        return id.isHome();
    }

    public boolean isPrepaid() {
        return firstContract().service() == ServiceType.PREPAID;
    }

    /** Returns the first contract, which for a SIM is the only one. */
    public Contract firstContract() {
        return contracts.get(0);
    }

    public boolean begunBy(LocalDate day) {
        return any(contracts, contract -> contract.begunBy(day));
    }

    /** A contract that starts later does not keep the unit alive. */
    public boolean endedBy(LocalDate day) {
        return begunBy(day) && !any(contracts, contract -> contract.begunBy(day) && !contract.endedBy(day));
    }

    public boolean endedBefore(LocalDate day) {
        return endedBy(day.minusDays(1));
    }

    public boolean heldOn(LocalDate day) {
        return any(holds, hold -> hold.covers(day));
    }

    public boolean inDebtOn(LocalDate day) {
        return any(holds, hold -> hold.isDebt() && hold.covers(day));
    }

    /** Returns the unit as it would be if its open holds were lifted after the day. */
    public Unit withOpenHoldsEnding(LocalDate day) {
        return new Unit(
                id,
                customer,
                contracts,
                holds.stream().map(hold -> hold.endingBy(day)).toList(),
                hasNamesake);
    }

    /** Whether its score can ever become points. */
    public boolean canEarn() {
        if (customer.framework() || isPrepaid()) {
            return false;
        }
        return isHome() ? !customer.isBusiness() : firstContract().earnsPoints();
    }

    public String searchText() {
        return contracts.stream().map(Contract::searchText).collect(joining("|"));
    }

    public Phrase label() {
        return isHome()
                ? Phrase.of(hasNamesake ? "unit.home.of" : "unit.home", customer.groupedId())
                : firstContract().label();
    }
}
