package hu.kapcsolat.bundle.pricing;

import static java.util.Comparator.naturalOrder;

import hu.kapcsolat.bundle.edition.BundleCatalogue;
import hu.kapcsolat.bundle.order.BundleOrder;
import hu.kapcsolat.bundle.order.BundleOrderRepository;
import hu.kapcsolat.bundle.order.Membership;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.PlanNames;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.household.Registration;
import hu.kapcsolat.customer.household.RegistrationRepository;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.springframework.stereotype.Component;

/** Gathers the facts behind some customers' bundles. */
@Component
public class PricingLoader {
    private final RegistrationRepository registrations;
    private final BundleOrderRepository orders;
    private final PortfolioLoader portfolios;
    private final BundleCatalogue offers;
    private final PlanNames names;

    PricingLoader(
            RegistrationRepository registrations,
            BundleOrderRepository orders,
            PortfolioLoader portfolios,
            BundleCatalogue offers,
            PlanNames names) {
        this.registrations = registrations;
        this.orders = orders;
        this.portfolios = portfolios;
        this.offers = offers;
        this.names = names;
    }

    /**
     * Follows registrations and named contracts outward until nobody new turns up, so that a bundle comes out the same
     * whoever it is loaded for. Most households need one round.
     */
    public Pricing of(Portfolio known) {
        Portfolio portfolio = known;
        while (true) {
            List<Registration> linked = registrations.naming(portfolio.customerIds());
            List<BundleOrder> touching = orders.touching(portfolio.customerIds());
            Set<String> reached = reachedBy(portfolio, linked, touching);
            if (reached.size() == portfolio.customerIds().size()) {
                return new Pricing(new BundleFacts(portfolio, linked, touching), offers, names);
            }
            portfolio = portfolios.of(reached);
        }
    }

    private Set<String> reachedBy(Portfolio portfolio, List<Registration> linked, List<BundleOrder> touching) {
        Set<String> ids = new TreeSet<>(portfolio.customerIds());
        linked.forEach(registration -> ids.addAll(registration.customerIds()));
        touching.forEach(order -> ids.add(order.customerId()));
        ids.addAll(orders.ownersOf(touching.stream()
                .flatMap(order -> order.memberships().stream())
                .map(Membership::contractId)
                .filter(id -> portfolio.contract(id).isEmpty())
                .toList()));
        ids.addAll(orders.earlierOwnersOf(numbersToProveNew(portfolio, touching)));
        return ids;
    }

    /** An edition that asks for a new number must see who had it before. */
    private List<Contract> numbersToProveNew(Portfolio portfolio, List<BundleOrder> touching) {
        return touching.stream()
                .filter(order -> offers.edition(order.offer(), order.orderedOn()).stream()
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
