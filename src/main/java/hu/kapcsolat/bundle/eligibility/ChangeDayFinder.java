package hu.kapcsolat.bundle.eligibility;

import hu.kapcsolat.bundle.edition.BundleScheme;
import hu.kapcsolat.bundle.order.BundleOrder;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.RegistrationGraph;
import hu.kapcsolat.platform.time.Dates;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the days on which a bundle's conditions can come out differently than the day before. */
public final class ChangeDayFinder {
    private final Portfolio portfolio;
    private final RegistrationGraph registrationGraph;
    private final SortedSet<LocalDate> days = new TreeSet<>();

    public ChangeDayFinder(Portfolio portfolio, RegistrationGraph registrationGraph) {
        this.portfolio = portfolio;
        this.registrationGraph = registrationGraph;
    }

    public SortedSet<LocalDate> of(Set<CustomerId> customerIds, List<Bundle> bundles) {
        List<Contract> contracts = customerIds.stream()
                .flatMap(id -> portfolio.contractsOf(id).stream())
                .toList();
        customerIds.forEach(
                id -> registrationGraph.of(id).forEach(registration -> days.add(registration.declaredOn())));
        for (Contract contract : contracts) {
            spell(contract.orderedOn(), null);
            spell(contract.activatedOn(), contract.endedOn());
            contract.plans().forEach(plan -> days.add(plan.since()));
            contract.holds().forEach(hold -> spell(hold.from(), hold.until()));
        }
        for (Bundle bundle : bundles) {
            BundleOrder order = bundle.order();
            spell(order.orderedOn(), order.lastDay());
            order.memberships().forEach(membership -> spell(membership.from(), membership.until()));
            if (bundle.edition() != null) {
                BundleScheme scheme = bundle.edition().scheme();
                graceEnd(order.orderedOn(), scheme.installationGraceDays());
                contracts.forEach(
                        contract -> contract.holds().forEach(hold -> graceEnd(hold.from(), scheme.mobileGraceDays())));
            }
        }
        return days;
    }

    private void spell(@Nullable LocalDate first, @Nullable LocalDate last) {
        if (first != null) {
            days.add(first);
        }
        graceEnd(last, 1);
    }

    private void graceEnd(@Nullable LocalDate from, @Nullable Integer length) {
        if (from != null && length != null && !Dates.isEndless(from)) {
            days.add(from.plusDays(length));
        }
    }
}
