package hu.kapcsolat.bundle.eligibility;

import static java.util.Comparator.comparing;

import hu.kapcsolat.bundle.edition.BundleCatalogue;
import hu.kapcsolat.bundle.edition.Edition;
import hu.kapcsolat.bundle.order.BundleOrder;
import hu.kapcsolat.customer.contract.PlanNames;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.RegistrationGraph;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Walks orders through every day on which a fact changes. Orders that could compete for a person or a contract walk
 * together, so that whichever is live keeps its place.
 */
public final class TimelineBuilder {
    private final Portfolio portfolio;
    private final RegistrationGraph links;
    private final BundleCatalogue offers;
    private final PlanNames names;

    public TimelineBuilder(Portfolio portfolio, RegistrationGraph links, BundleCatalogue offers, PlanNames names) {
        this.portfolio = portfolio;
        this.links = links;
        this.offers = offers;
        this.names = names;
    }

    /** Orders that share customer IDs, directly or through one another. */
    private record RelatedOrders(Set<String> customerIds, List<Bundle> bundles) {}

    /** Oldest order first. */
    public List<Bundle> of(List<BundleOrder> orders) {
        List<Bundle> bundles = orders.stream()
                .sorted(comparing(BundleOrder::orderedOn).thenComparing(BundleOrder::id))
                .flatMap(order -> offers.anyEdition(order.offer()).map(any -> unwalked(order, any)).stream())
                .toList();
        circles(bundles).forEach(this::walk);
        return bundles;
    }

    private Bundle unwalked(BundleOrder order, Edition anyOfItsOffer) {
        Optional<Edition> edition = offers.edition(order.offer(), order.orderedOn());
        return new Bundle(order, edition.orElse(anyOfItsOffer).name(), edition.orElse(null), new ArrayList<>());
    }

    private Collection<RelatedOrders> circles(List<Bundle> bundles) {
        Map<String, RelatedOrders> byCustomer = new HashMap<>();
        Set<RelatedOrders> circles = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Bundle bundle : bundles) {
            RelatedOrders circle =
                    new RelatedOrders(links.everWith(bundle.order().customerId()), new ArrayList<>());
            bundle.order().memberships().stream()
                    .flatMap(membership -> portfolio.contract(membership.contractId()).stream())
                    .forEach(member -> circle.customerIds().add(member.customerId()));
            for (String id : List.copyOf(circle.customerIds())) {
                RelatedOrders met = byCustomer.get(id);
                if (met != null && circles.remove(met)) {
                    circle.customerIds().addAll(met.customerIds());
                    circle.bundles().addAll(met.bundles());
                }
            }
            circle.bundles().add(bundle);
            circle.customerIds().forEach(id -> byCustomer.put(id, circle));
            circles.add(circle);
        }
        return circles;
    }

    private void walk(RelatedOrders circle) {
        for (LocalDate day : new ChangeDayFinder(portfolio, links).of(circle.customerIds(), circle.bundles())) {
            List<Bundle> open = circle.bundles().stream()
                    .filter(bundle -> !bundle.order().orderedOn().isAfter(day)
                            && bundle.end().isEmpty())
                    .sorted(comparing((Bundle bundle) -> !bundle.on(day).state().isLive())
                            .thenComparing(bundle -> bundle.order().orderedOn())
                            .thenComparing(bundle -> bundle.order().id()))
                    .toList();
            List<Bundle> judged = new ArrayList<>();
            for (Bundle bundle : open) {
                bundle.phases().add(step(bundle, day, judged));
                judged.add(bundle);
            }
        }
    }

    private Bundle.Phase step(Bundle bundle, LocalDate day, List<Bundle> judged) {
        Bundle.Phase before = bundle.on(day);
        BundleOrder order = bundle.order();
        if (order.isOverOn(day)) {
            Condition ordered = Condition.of("not-cancelled", false, day.minusDays(1));
            return new Bundle.Phase(
                    day,
                    BundleState.ENDED,
                    new Assessment(
                            before.assessment().seats(),
                            List.of(ordered),
                            before.state().isLive() ? before.assessment().perks() : List.of()));
        }
        Edition edition = bundle.edition();
        if (edition == null) {
            Condition offered = Condition.of("offered", false, order.orderedOn());
            return new Bundle.Phase(day, BundleState.WAITING, new Assessment(List.of(), List.of(offered), List.of()));
        }
        List<EligibilityContext.CompetingBundle> rivals = judged.stream()
                .filter(other -> other.edition() != null
                        && other.edition()
                                .scheme()
                                .name()
                                .equals(edition.scheme().name()))
                .filter(other -> other.on(day).state().isLive())
                .map(other -> new EligibilityContext.CompetingBundle(
                        other.order().customerId(), other.on(day).assessment()))
                .toList();
        return new MembershipReconciler(order, day, before, portfolio).judgedBy(listed -> {
            Assessment assessment = BundleAssessor.assess(
                    new EligibilityContext(listed, edition, day, before, rivals, portfolio, links, names));
            return new Bundle.Phase(day, before.state().next(assessment), assessment);
        });
    }
}
