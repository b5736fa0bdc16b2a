package hu.kapcsolat.bundle.eligibility;

import hu.kapcsolat.bundle.edition.Edition;
import hu.kapcsolat.bundle.order.BundleOrder;
import hu.kapcsolat.bundle.order.Membership;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.Plan;
import hu.kapcsolat.customer.contract.PlanNames;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.RegistrationGraph;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * One order on one day, with what its conditions look at.
 *
 * @param before the order's previous phase
 * @param rivals the live bundles of the same scheme
 */
record EligibilityContext(
        BundleOrder order,
        Edition edition,
        LocalDate day,
        Bundle.Phase before,
        List<CompetingBundle> rivals,
        Portfolio portfolio,
        RegistrationGraph registrationGraph,
        PlanNames names) {

    record CompetingBundle(CustomerId customerId, Assessment assessment) {}

    /** Returns the same day's context for another list of members. */
    EligibilityContext withOrder(BundleOrder other) {
        return new EligibilityContext(other, edition, day, before, rivals, portfolio, registrationGraph, names);
    }

    Contract contractOf(Membership membership) {
        return portfolio.contract(membership.contractId()).orElseThrow();
    }

    boolean isTakenByRival(Contract contract) {
        return rivals.stream().anyMatch(rival -> rival.assessment().hasMember(contract.id()));
    }

    /** A service that is not installed yet is judged by the plan it will start on. */
    Optional<Plan> planOf(Contract contract) {
        return contract.planOn(day)
                .or(() -> contract.begunBy(day)
                        ? Optional.empty()
                        : contract.plans().stream().findFirst());
    }

    boolean isOnOneOf(Contract contract, List<String> plans) {
        return planOf(contract).filter(plan -> names.listed(plan.name(), plans)).isPresent();
    }
}
