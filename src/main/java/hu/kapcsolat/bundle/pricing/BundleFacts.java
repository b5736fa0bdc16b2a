package hu.kapcsolat.bundle.pricing;

import hu.kapcsolat.bundle.order.BundleOrder;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.Registration;
import java.util.List;
import java.util.stream.Stream;

/**
 * All that bundles depend on. The portfolio reaches beyond one household, to the owners of named contracts, so pages
 * must not show it whole. A preview is the same evaluation on altered facts.
 */
public record BundleFacts(Portfolio portfolio, List<Registration> registrations, List<BundleOrder> orders) {

    public BundleFacts with(List<Registration> declared) {
        return new BundleFacts(
                portfolio,
                Stream.concat(registrations.stream(), declared.stream()).toList(),
                orders);
    }

    public BundleFacts with(Contract altered) {
        return new BundleFacts(portfolio.with(altered), registrations, orders);
    }

    public BundleFacts with(BundleOrder altered) {
        return new BundleFacts(
                portfolio,
                registrations,
                orders.stream()
                        .map(order -> order.id().equals(altered.id()) ? altered : order)
                        .toList());
    }
}
