package hu.kapcsolat.bundle.eligibility;

import static java.util.Comparator.comparing;

import hu.kapcsolat.bundle.edition.BundleCatalogue;
import hu.kapcsolat.bundle.edition.Edition;
import hu.kapcsolat.bundle.order.BundleOrder;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.PlanNames;
import hu.kapcsolat.customer.directory.CustomerId;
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
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds each bundle's phases by assessing its order on every day on which a fact changes. Orders that could compete
 * for a person or a contract are assessed together, so that whichever is live keeps its place.
 */
public final class TimelineBuilder {
    private final Portfolio portfolio;
    private final RegistrationGraph registrationGraph;
    private final BundleCatalogue catalogue;
    private final PlanNames names;

    public TimelineBuilder(
            Portfolio portfolio, RegistrationGraph registrationGraph, BundleCatalogue catalogue, PlanNames names) {
        this.portfolio = portfolio;
        this.registrationGraph = registrationGraph;
        this.catalogue = catalogue;
        this.names = names;
    }

    /** Orders that share customer IDs, directly or through one another. */
    private record RelatedOrders(Set<CustomerId> customerIds, List<Bundle> bundles) {}

    /** Returns a bundle for each order, oldest first. */
    public List<Bundle> of(List<BundleOrder> orders) {
        // A restart takes its edition from a bundle that must be worked out first, so each one costs another round.
        Map<String, Edition> inherited = new HashMap<>();
        while (true) {
            List<Bundle> bundles = orders.stream()
                    .sorted(comparing(BundleOrder::orderedOn).thenComparing(BundleOrder::id))
                    .flatMap(order -> catalogue
                            .anyEdition(order.offer())
                            .map(any -> withoutPhases(order, any, inherited.get(order.id())))
                            .stream())
                    .toList();
            relatedOrders(bundles).forEach(this::walk);
            int known = inherited.size();
            bundles.stream()
                    .filter(bundle -> bundle.edition() == null
                            && catalogue.mayBeRestart(
                                    bundle.order().offer(), bundle.order().orderedOn()))
                    .forEach(restart -> editionBeforeTransfer(restart.order(), bundles)
                            .ifPresent(edition -> inherited.put(restart.order().id(), edition)));
            if (inherited.size() == known) {
                return bundles;
            }
        }
    }

    /** Looks for a bundle of the same offer that was live until one of its contracts was transferred to a member of this order. */
    private Optional<Edition> editionBeforeTransfer(BundleOrder order, List<Bundle> bundles) {
        List<Contract> members = order.memberships().stream()
                .flatMap(membership -> portfolio.contract(membership.contractId()).stream())
                .toList();
        Predicate<Contract> transferred = old -> members.stream()
                .anyMatch(
                        member -> member.continues(old) && !member.customerId().equals(old.customerId()));
        return bundles.stream()
                .filter(old -> old.order().offer().equals(order.offer())
                        && portfolio.contracts().stream()
                                .filter(transferred)
                                .anyMatch(contract -> contract.endedOn() != null
                                        && old.on(contract.endedOn()).state().isLive()
                                        && old.on(contract.endedOn())
                                                .assessment()
                                                .hasMember(contract.id())))
                .flatMap(old -> Stream.ofNullable(old.edition()))
                .findFirst();
    }

    private Bundle withoutPhases(BundleOrder order, Edition anyOfItsOffer, @Nullable Edition inherited) {
        Optional<Edition> edition =
                catalogue.edition(order.offer(), order.orderedOn()).or(() -> Optional.ofNullable(inherited));
        return new Bundle(order, edition.orElse(anyOfItsOffer).name(), edition.orElse(null), new ArrayList<>());
    }

    private Collection<RelatedOrders> relatedOrders(List<Bundle> bundles) {
        Map<CustomerId, RelatedOrders> byCustomer = new HashMap<>();
        Set<RelatedOrders> groups = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Bundle bundle : bundles) {
            RelatedOrders related =
                    new RelatedOrders(registrationGraph.everWith(bundle.order().customerId()), new ArrayList<>());
            bundle.order().memberships().stream()
                    .flatMap(membership -> portfolio.contract(membership.contractId()).stream())
                    .forEach(member -> related.customerIds().add(member.customerId()));
            for (CustomerId id : List.copyOf(related.customerIds())) {
                RelatedOrders met = byCustomer.get(id);
                if (met != null && groups.remove(met)) {
                    related.customerIds().addAll(met.customerIds());
                    related.bundles().addAll(met.bundles());
                }
            }
            related.bundles().add(bundle);
            related.customerIds().forEach(id -> byCustomer.put(id, related));
            groups.add(related);
        }
        return groups;
    }

    private void walk(RelatedOrders related) {
        for (LocalDate day :
                new ChangeDayFinder(portfolio, registrationGraph).of(related.customerIds(), related.bundles())) {
            List<Bundle> open = related.bundles().stream()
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
                            before.assessment().members(),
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
        return new MembershipReconciler(new EligibilityContext(
                        order, edition, day, before, rivals, portfolio, registrationGraph, names))
                .phase();
    }
}
