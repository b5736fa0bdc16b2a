package hu.kapcsolat.customer.household;

import static hu.kapcsolat.customer.directory.CustomerIds.toCustomerIds;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.contract.Hold;
import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Some customer IDs with their contracts, arranged into units and accounts: one household for a page, or a whole chunk
 * for the close. It always has the whole of a unified group.
 */
public final class Portfolio {
    private final SortedMap<CustomerId, Customer> customers = new TreeMap<>();
    private final Map<ContractId, Contract> contracts = new LinkedHashMap<>();
    private final SortedMap<UnitId, Unit> units = new TreeMap<>();
    private final Map<UnitId, Account> accountOfUnit = new HashMap<>();
    private final Map<CustomerId, List<Contract>> contractsByCustomer;
    private final List<Account> accounts;
    private final CustomerIds customerIds;

    public Portfolio(Collection<Customer> customers, Collection<Contract> contracts) {
        this(customers.stream().map(Customer::id).collect(toCustomerIds()), customers, contracts);
    }

    /** Keeps the IDs as they were asked for, so that later queries can still use a chunk's range. */
    Portfolio(CustomerIds customerIds, Collection<Customer> customers, Collection<Contract> contracts) {
        this.customerIds = customerIds;
        customers.forEach(customer -> this.customers.put(customer.id(), customer));
        contracts.forEach(contract -> this.contracts.put(contract.id(), contract));
        contractsByCustomer = contracts.stream().collect(groupingBy(Contract::customerId));
        Map<CustomerId, Long> homesByGroup = customers.stream()
                .filter(customer -> customer.isUnified()
                        && contractsOf(customer.id()).stream()
                                .anyMatch(contract -> contract.service().isHome()))
                .collect(groupingBy(customer -> requireNonNull(customer.groupId()), counting()));
        contractsByCustomer.forEach((id, own) -> addUnits(
                customer(id), own, homesByGroup.getOrDefault(customer(id).groupId(), 0L) > 1));
        accounts = units.values().stream()
                .collect(groupingBy(Portfolio::accountKey, LinkedHashMap::new, Collectors.toUnmodifiableList()))
                .values()
                .stream()
                .map(Account::new)
                .toList();
        accounts.forEach(account -> account.units().forEach(unit -> accountOfUnit.put(unit.id(), account)));
    }

    public CustomerIds customerIds() {
        return customerIds;
    }

    public List<Customer> customers() {
        return List.copyOf(customers.values());
    }

    public Customer customer(CustomerId id) {
        return requireNonNull(customers.get(id), "customer outside this portfolio");
    }

    public boolean has(CustomerId customerId) {
        return customers.containsKey(customerId);
    }

    public List<Contract> contracts() {
        return List.copyOf(contracts.values());
    }

    public List<Contract> contractsOf(CustomerId customerId) {
        return contractsByCustomer.getOrDefault(customerId, List.of());
    }

    public Optional<Contract> contract(ContractId id) {
        return Optional.ofNullable(contracts.get(id));
    }

    public List<Unit> units() {
        return List.copyOf(units.values());
    }

    public Optional<Unit> unit(UnitId id) {
        return Optional.ofNullable(units.get(id));
    }

    public List<Account> accounts() {
        return accounts;
    }

    public Account accountOf(UnitId unit) {
        return requireNonNull(accountOfUnit.get(unit), "unit outside this portfolio");
    }

    /** Returns how things would stand if all these IDs were handled as one. */
    public Portfolio unified() {
        CustomerId group = customers.firstKey();
        return new Portfolio(
                customers.values().stream()
                        .map(customer -> customer.inGroup(group))
                        .toList(),
                contracts.values());
    }

    /** Returns how things would stand with the contract in place of its present self. */
    public Portfolio with(Contract altered) {
        return new Portfolio(
                customers.values(),
                contracts.values().stream()
                        .map(contract -> contract.id().equals(altered.id()) ? altered : contract)
                        .toList());
    }

    private void addUnits(Customer customer, List<Contract> own, boolean severalHomes) {
        List<Contract> held =
                own.stream().filter(contract -> !contract.holds().isEmpty()).toList();
        own.stream().collect(groupingBy(Contract::unitId)).forEach((id, members) -> {
            List<Hold> holds = held.stream()
                    .flatMap(contract -> contract.holds().stream()
                            .filter(hold -> hold.isDebt() || contract.unitId().equals(id)))
                    .toList();
            units.put(id, new Unit(id, customer, List.copyOf(members), holds, severalHomes));
        });
    }

    private static String accountKey(Unit unit) {
        return unit.customer().isUnified()
                ? "group " + unit.customer().groupId()
                : unit.id().key();
    }
}
