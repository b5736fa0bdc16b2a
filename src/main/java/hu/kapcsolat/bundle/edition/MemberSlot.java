package hu.kapcsolat.bundle.edition;

import static hu.kapcsolat.platform.catalogue.CatalogueReader.require;
import static hu.kapcsolat.platform.catalogue.CatalogueReader.requirePresent;
import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.customer.contract.ServiceType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A contract that an edition needs.
 *
 * @param plans the plans it may be on; any, if empty
 * @param newNumberMonths its number must have been out of service for this long before the order
 * @param termMonths it must have been taken with a fixed term this long
 */
public record MemberSlot(
        ServiceType service,
        @Nullable Boolean orPrepaid,
        List<String> plans,
        List<Rule> rules,
        @Nullable Integer newNumberMonths,
        @Nullable Integer termMonths) {

    public MemberSlot {
        requirePresent(service, "service");
        plans = requireNonNullElse(plans, List.of());
        rules = requireNonNullElse(rules, List.of());
    }

    public boolean takes(ServiceType other) {
        return other == service || (other == ServiceType.PREPAID && Boolean.TRUE.equals(orPrepaid));
    }

    /**
     * While the contract is on one of {@code onPlan} and the bundle's internet on one of {@code withInternet} (either
     * may be empty, for any), it needs one of {@code plans} or one of {@code options}.
     */
    public record Rule(List<String> onPlan, List<String> withInternet, List<String> plans, List<String> options) {
        public Rule {
            onPlan = requireNonNullElse(onPlan, List.of());
            withInternet = requireNonNullElse(withInternet, List.of());
            plans = requireNonNullElse(plans, List.of());
            options = requireNonNullElse(options, List.of());
            require(!plans.isEmpty() || !options.isEmpty(), "a rule needs plans or options");
        }
    }
}
