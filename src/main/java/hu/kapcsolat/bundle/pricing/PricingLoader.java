package hu.kapcsolat.bundle.pricing;

import static hu.kapcsolat.customer.directory.CustomerIds.toCustomerIds;
import static java.util.Comparator.naturalOrder;

import hu.kapcsolat.bundle.edition.BundleCatalogue;
import hu.kapcsolat.bundle.order.BundleOrder;
import hu.kapcsolat.bundle.order.BundleOrderRepository;
import hu.kapcsolat.bundle.order.Membership;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.contract.ContractOwnerRepository;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.household.Registration;
import hu.kapcsolat.customer.household.RegistrationRepository;
import hu.kapcsolat.loyalty.scoring.CatalogueHistory;
import hu.kapcsolat.platform.database.Query;
import hu.kapcsolat.platform.time.Today;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/** Gathers the facts behind some customers' bundles. */
@Component
public class PricingLoader {
    private final RegistrationRepository registrations;
    private final BundleOrderRepository orders;
    private final ContractOwnerRepository owners;
    private final PortfolioLoader portfolios;
    private final Function<YearMonth, BundleCatalogue> catalogues;
    private final Today today;

    PricingLoader(
            RegistrationRepository registrations,
            BundleOrderRepository orders,
            ContractOwnerRepository owners,
            PortfolioLoader portfolios,
            CatalogueHistory history,
            Today today) {
        this.registrations = registrations;
        this.orders = orders;
        this.owners = owners;
        this.portfolios = portfolios;
        this.catalogues = history.dated(BundleCatalogue::of);
        this.today = today;
    }

    public Pricing of(Portfolio known) {
        return evaluate(factsOf(known), today.month());
    }

    public Query<Pricing> query(Portfolio known) {
        return queryFacts(known).map(facts -> evaluate(facts, today.month()));
    }

    Pricing evaluate(BundleFacts facts, YearMonth month) {
        return new Pricing(facts, catalogues, catalogues.apply(month));
    }

    BundleFacts factsOf(Portfolio known) {
        return queryFacts(known).fetched();
    }

    /** Follows registrations and named contracts outward until nobody new turns up, so that a bundle comes out the same whoever it is loaded for. Most households need one round. */
    private Query<BundleFacts> queryFacts(Portfolio known) {
        Query<List<Registration>> linked = registrations.naming(known.customerIds());
        Query<List<BundleOrder>> touching = orders.touching(known.customerIds());
        return Query.of(
                () -> {
                    CustomerIds reached = reachedBy(known, linked.get(), touching.get());
                    return reached.size() == known.customerIds().size()
                            ? new BundleFacts(known, linked.get(), touching.get())
                            : factsOf(portfolios.of(reached));
                },
                linked,
                touching);
    }

    private CustomerIds reachedBy(Portfolio portfolio, List<Registration> linked, List<BundleOrder> touching) {
        BundleCatalogue catalogue = catalogues.apply(today.month());
        List<ContractId> othersMembers = touching.stream()
                .flatMap(order -> order.memberships().stream())
                .map(Membership::contractId)
                .filter(id -> portfolio.contract(id).isEmpty())
                .toList();
        return portfolio
                .customerIds()
                .plus(linked.stream()
                        .flatMap(registration -> registration.customerIds().stream())
                        .collect(toCustomerIds()))
                .plus(touching.stream().map(BundleOrder::customerId).collect(toCustomerIds()))
                .plus(owners.ownersOf(othersMembers))
                .plus(owners.earlierOwnersOf(touching.stream()
                        .filter(order -> catalogue.mayBeRestart(order.offer(), order.orderedOn()))
                        .flatMap(order -> order.memberships().stream())
                        .map(Membership::contractId)
                        .toList()))
                .plus(owners.earlierOwnersOf(numbersToProveNew(portfolio, touching).stream()
                        .map(Contract::id)
                        .toList()));
    }

    /** Returns the mobiles whose earlier owners must be loaded, because an edition asks for a new number. */
    private List<Contract> numbersToProveNew(Portfolio portfolio, List<BundleOrder> touching) {
        return touching.stream()
                .filter(order -> catalogues.apply(today.month()).edition(order.offer(), order.orderedOn()).stream()
                        .flatMap(edition -> edition.members().stream())
                        .anyMatch(slot -> slot.newNumberMonths() != null))
                .map(BundleOrder::orderedOn)
                .min(naturalOrder())
                .stream()
                .flatMap(ordered -> portfolio.contracts().stream()
                        .filter(contract -> !contract.service().isHome() && !contract.begunBy(ordered.minusDays(1))))
                .toList();
    }
}
