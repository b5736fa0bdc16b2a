package hu.kapcsolat.servicedesk.request;

import static java.util.Objects.requireNonNull;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.customer.billing.ChargeRepository;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractDetails;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.contract.ContractRepository;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.offering.Offering;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.database.Query;
import hu.kapcsolat.platform.time.Today;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.springframework.stereotype.Component;

/** Gathers what the rules of requests need to know of a household's contracts. */
@Component
public class SubscriptionLoader {

    private final ContractRepository contracts;
    private final PortfolioLoader portfolios;
    private final ChargeRepository charges;
    private final ServiceRequestRepository requests;
    private final Today today;
    private final Offering offering;

    SubscriptionLoader(
            ContractRepository contracts,
            PortfolioLoader portfolios,
            ChargeRepository charges,
            ServiceRequestRepository requests,
            Today today,
            Offering offering) {
        this.contracts = contracts;
        this.portfolios = portfolios;
        this.charges = charges;
        this.requests = requests;
        this.today = today;
        this.offering = offering;
    }

    /** Returns one for each contract of the customer's household. */
    public List<Subscription> of(CustomerId customerId) {
        Portfolio household = portfolios.householdOf(customerId);
        return query(household, requests.query(household.customerIds())).fetched();
    }

    Query<List<Subscription>> query(Portfolio household, Query<List<ServiceRequest>> filed) {
        Query<Map<ContractId, ContractDetails>> details = contracts
                .findDetails(household.customerIds())
                .map(all -> all.stream().collect(toMap(ContractDetails::id, identity())));
        return Query.of(
                () -> {
                    Map<Optional<ContractId>, List<ServiceRequest>> byContract = filed.get().stream()
                            .collect(groupingBy(request -> Optional.ofNullable(request.contractId())));
                    return household.contracts().stream()
                            .map(contract -> subscription(
                                    household,
                                    contract,
                                    requireNonNull(details.get().get(contract.id())),
                                    byContract.getOrDefault(Optional.of(contract.id()), List.of())))
                            .toList();
                },
                details,
                filed);
    }

    private Subscription subscription(
            Portfolio household, Contract contract, ContractDetails details, List<ServiceRequest> filed) {
        return new Subscription(
                household,
                contract,
                charges.historyOf(contract.id(), today.month()),
                details.settings(),
                details.installDueOn(),
                filed,
                today.now(),
                offering);
    }

    public Subscription get(CustomerId customerId, ContractId contractId) {
        return find(customerId, contract -> contract.id().equals(contractId));
    }

    /** Finds one of the household's contracts by its {@link Contract#slug}. */
    public Subscription getBySlug(CustomerId customerId, String slug) {
        return find(customerId, contract -> contract.slug().equals(slug));
    }

    private Subscription find(CustomerId customerId, Predicate<Contract> wanted) {
        return of(customerId).stream()
                .filter(one -> wanted.test(one.contract()))
                .findFirst()
                .orElseThrow(NotFoundException::new);
    }
}
