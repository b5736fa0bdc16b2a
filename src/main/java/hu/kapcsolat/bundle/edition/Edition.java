package hu.kapcsolat.bundle.edition;

import static hu.kapcsolat.platform.catalogue.CatalogueReader.require;
import static hu.kapcsolat.platform.catalogue.CatalogueReader.requirePresent;
import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.customer.contract.PlanNames;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.platform.i18n.Phrase;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One offer as it could be ordered between two dates. It has either {@code members} or a {@code group}.
 *
 * @param without services that the customer ID must not have
 * @param amounts what comes off each member's fee, by the bundle's internet plan or under {@value #ANY_PLAN}
 */
public record Edition(
        String offer,
        String name,
        BundleScheme scheme,
        @Nullable LocalDate orderedFrom,
        LocalDate orderedThrough,
        List<MemberSlot> members,
        @Nullable CallingGroupTerms group,
        List<ServiceType> without,
        Map<String, Map<ServiceType, BigDecimal>> amounts,
        List<EndingPlanChange> movesThatEnd,
        List<Perk> perks) {
    static final String ANY_PLAN = "any";

    public Edition {
        requirePresent(offer, "offer");
        requirePresent(name, "name");
        requirePresent(scheme, "scheme");
        requirePresent(orderedThrough, "ordered-through");
        require(offer.matches("[a-z0-9][a-z0-9-]{0,39}"), "offer takes small letters, digits and hyphens");
        require(orderedFrom == null || !orderedFrom.isAfter(orderedThrough), "ordered-from is after ordered-through");
        members = requireNonNullElse(members, List.of());
        without = requireNonNullElse(without, List.of());
        amounts = requireNonNullElse(amounts, Map.of());
        movesThatEnd = requireNonNullElse(movesThatEnd, List.of());
        perks = requireNonNullElse(perks, List.of());
        require(members.isEmpty() != (group == null), "give either members or a group");
    }

    /** Numbers that call each other free, for a fee each. */
    public record CallingGroupTerms(
            int fewest, int most, BigDecimal feePerNumber, LocalDate homeNumbersThrough, List<String> excludedPlans) {
        public CallingGroupTerms {
            requirePresent(feePerNumber, "fee-per-number");
            requirePresent(homeNumbersThrough, "home-numbers-through");
            require(fewest > 0 && most >= fewest, "fewest must be above 0, and most no less");
            excludedPlans = requireNonNullElse(excludedPlans, List.of());
        }
    }

    /** A change of internet plan for which the terms want a new contract. */
    public record EndingPlanChange(List<String> from, List<String> to, LocalDate planOrderedBefore, LocalDate after) {
        public EndingPlanChange {
            requirePresent(from, "from");
            requirePresent(to, "to");
            requirePresent(planOrderedBefore, "plan-ordered-before");
            requirePresent(after, "after");
        }
    }

    /** Something that comes free. With {@code chargeableAfter} it stays on when the bundle ends, and is then billed. */
    public record Perk(
            String en,
            String hu,
            List<String> withInternet,
            @Nullable Boolean chargeableAfter) {
        public Perk {
            requirePresent(en, "en");
            requirePresent(hu, "hu");
            withInternet = requireNonNullElse(withInternet, List.of());
        }

        public Phrase text() {
            return Phrase.bilingual(en, hu);
        }
    }

    boolean wasOfferedOn(LocalDate day) {
        return (orderedFrom == null || !day.isBefore(orderedFrom)) && !day.isAfter(orderedThrough);
    }

    public BigDecimal amount(ServiceType service, @Nullable String internetPlan, PlanNames names) {
        return amounts.entrySet().stream()
                .filter(row -> internetPlan != null && names.key(row.getKey()).equals(names.key(internetPlan)))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(amounts.getOrDefault(ANY_PLAN, Map.of()))
                .getOrDefault(service, BigDecimal.ZERO);
    }

    public Phrase period() {
        return orderedFrom == null
                ? Phrase.of("bundle.edition.until", orderedThrough)
                : Phrase.of("bundle.edition.between", orderedFrom, orderedThrough);
    }
}
