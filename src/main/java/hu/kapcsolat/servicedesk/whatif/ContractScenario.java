package hu.kapcsolat.servicedesk.whatif;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.contract.Hold;
import hu.kapcsolat.customer.contract.HoldReason;
import hu.kapcsolat.customer.contract.HoldType;
import hu.kapcsolat.customer.contract.Plan;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.platform.text.Names;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Something that could happen to a contract from a day on. Each gives the contract as billing would then feed it. */
public sealed interface ContractScenario {
    LocalDate from();

    /** Returns the last day on which it is still changing things. */
    default LocalDate through() {
        return from();
    }

    Contract applyTo(Contract contract);

    default Portfolio applyTo(Portfolio portfolio, ContractId contractId) {
        return portfolio.with(applyTo(portfolio.contract(contractId).orElseThrow()));
    }

    /** {@code from} is the first day without the service. */
    record Cancel(LocalDate from) implements ContractScenario {
        @Override
        public Contract applyTo(Contract contract) {
            return contract.endingOn(from.minusDays(1));
        }
    }

    record Suspend(LocalDate from, LocalDate through) implements ContractScenario {
        @Override
        public Contract applyTo(Contract contract) {
            return contract.with(new Hold(HoldType.SUSPENDED, from, through, HoldReason.REQUESTED));
        }
    }

    /** A suspension so long that the contract ends with it. */
    record SuspendAndEnd(Suspend suspension) implements ContractScenario {
        @Override
        public LocalDate from() {
            return suspension.from();
        }

        @Override
        public LocalDate through() {
            return suspension.through();
        }

        @Override
        public Contract applyTo(Contract contract) {
            return suspension.applyTo(contract).endingOn(through());
        }
    }

    /** The options and the fixed term stay. A fixed-term discount belongs to the old plan and goes with it, and so do that plan's later prices. */
    record ChangePlan(LocalDate from, String plan, BigDecimal monthlyFee) implements ContractScenario {
        @Override
        public Contract applyTo(Contract contract) {
            Optional<Plan> left = contract.planOn(from);
            return contract.plans().stream()
                    .filter(later -> later.since().isAfter(from))
                    .takeWhile(later -> left.isPresent()
                            && Names.same(later.name(), left.get().name()))
                    .map(later -> inPlaceOf(later, later.since()))
                    .reduce(contract.with(inPlaceOf(left.orElse(null), from)), Contract::with, (one, other) -> other);
        }

        private Plan inPlaceOf(@Nullable Plan old, LocalDate since) {
            return new Plan(
                    since,
                    plan,
                    old == null ? List.of() : old.options(),
                    monthlyFee,
                    null,
                    old == null ? null : old.termEndsOn());
        }
    }
}
