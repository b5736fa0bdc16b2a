package hu.kapcsolat.bundle;

import hu.kapcsolat.customer.Contract;
import hu.kapcsolat.customer.Links;
import hu.kapcsolat.customer.Plan;
import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.offer.Edition;
import hu.kapcsolat.programme.PlanNames;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * One order on one day, with what its conditions look at.
 *
 * @param before the order's previous phase
 * @param rivals the live bundles of the same scheme
 */
record Situation(
        BundleOrder order,
        Edition edition,
        LocalDate day,
        Bundle.Phase before,
        List<Rival> rivals,
        Portfolio portfolio,
        Links links,
        PlanNames names) {

    record Rival(String customerId, Assessment assessment) {}

    boolean isTakenByRival(Contract contract) {
        return rivals.stream().anyMatch(rival -> rival.assessment().seats(contract.id()));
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
