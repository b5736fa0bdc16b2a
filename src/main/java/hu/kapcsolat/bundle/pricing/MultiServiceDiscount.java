package hu.kapcsolat.bundle.pricing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import hu.kapcsolat.bundle.edition.BundleCatalogue;
import hu.kapcsolat.bundle.edition.MultiServiceTerms;
import hu.kapcsolat.bundle.eligibility.Condition;
import hu.kapcsolat.bundle.order.BundleOrder;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.PlanNames;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.RegistrationGraph;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The multi-service discount: who takes part, and what percentage each contract gets on a day. */
public final class MultiServiceDiscount {
    private final Portfolio portfolio;
    private final RegistrationGraph registrationGraph;
    private final BundleCatalogue catalogue;
    private final MultiServiceTerms terms;
    private final PlanNames names;
    private final Map<CustomerId, List<BundleOrder>> orders;

    MultiServiceDiscount(
            BundleFacts facts, RegistrationGraph registrationGraph, BundleCatalogue catalogue, PlanNames names) {
        this.portfolio = facts.portfolio();
        this.registrationGraph = registrationGraph;
        this.catalogue = catalogue;
        this.terms = catalogue.multiService();
        this.names = names;
        this.orders = facts.orders().stream().collect(groupingBy(BundleOrder::customerId));
    }

    /** One customer ID's discount on a day, with its conditions. */
    public record DiscountStatus(CustomerId customerId, int percent, List<Condition> conditions) {}

    /** Returns a status for each of the household's IDs that has ever had an order that brings it in. */
    public List<DiscountStatus> statuses(Portfolio household, LocalDate day) {
        return household.customerIds().stream()
                .flatMap(id -> statusOf(id, day).stream())
                .toList();
    }

    private Optional<DiscountStatus> statusOf(CustomerId customerId, LocalDate day) {
        if (joiningOrders(customerId).allMatch(order -> order.orderedOn().isAfter(day))) {
            return Optional.empty();
        }
        int kinds = kinds(customerId, day);
        List<Condition> conditions = new ArrayList<>(List.of(
                Condition.of("individual", !portfolio.customer(customerId).isBusiness()),
                Condition.of("takes-part", takesPart(customerId, day))));
        terms.percentByKinds()
                .forEach((needed, percent) ->
                        conditions.add(Condition.of("kinds", kinds >= needed, needed, percent, kinds)));
        return Optional.of(new DiscountStatus(customerId, percentOf(customerId, day), conditions));
    }

    /** A mobile gets the best percentage of its own ID and those registered with it. */
    int percentFor(Contract contract, LocalDate day) {
        if (!isListed(contract, day)) {
            return 0;
        }
        Stream<CustomerId> others = contract.service().isHome()
                ? Stream.empty()
                : registrationGraph.groupOn(contract.customerId(), day).stream();
        return Stream.concat(Stream.of(contract.customerId()), others)
                .mapToInt(id -> percentOf(id, day))
                .max()
                .orElse(0);
    }

    int percentOf(CustomerId customerId, LocalDate day) {
        return takesPart(customerId, day) && !portfolio.customer(customerId).isBusiness()
                ? terms.percent(kinds(customerId, day))
                : 0;
    }

    /** A bundle's end leaves the customer in. Only the end of a multi-service order takes them out, until a later order. */
    private boolean takesPart(CustomerId customerId, LocalDate day) {
        List<LocalDate> exits = joiningOrders(customerId)
                .filter(order -> order.offer().equals(terms.offer()) && order.isOverOn(day))
                .map(order -> requireNonNull(order.lastDay()))
                .toList();
        return joiningOrders(customerId)
                .map(BundleOrder::orderedOn)
                .anyMatch(joined -> !joined.isAfter(day) && exits.stream().allMatch(joined::isAfter));
    }

    Stream<LocalDate> joiningAndLeavingDays(CustomerId customerId) {
        return joiningOrders(customerId)
                .flatMap(order -> Stream.concat(
                        Stream.of(order.orderedOn()),
                        Stream.ofNullable(order.lastDay()).map(last -> last.plusDays(1))));
    }

    private Stream<BundleOrder> joiningOrders(CustomerId customerId) {
        return orders.getOrDefault(customerId, List.of()).stream()
                .filter(order -> order.offer().equals(terms.offer())
                        || catalogue
                                .anyEdition(order.offer())
                                .filter(edition -> terms.joinedBy()
                                        .contains(edition.scheme().name()))
                                .isPresent());
    }

    /** Counts the kinds of home service on a listed plan. A suspended one still counts. */
    private int kinds(CustomerId customerId, LocalDate day) {
        return (int) portfolio.contractsOf(customerId).stream()
                .filter(contract -> contract.service().isHome() && contract.inForceOn(day) && isListed(contract, day))
                .map(Contract::service)
                .distinct()
                .count();
    }

    private boolean isListed(Contract contract, LocalDate day) {
        return contract.planOn(day)
                .filter(plan -> names.listed(plan.name(), terms.plansOf(contract.service())))
                .isPresent();
    }
}
