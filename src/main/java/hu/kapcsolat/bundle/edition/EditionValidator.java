package hu.kapcsolat.bundle.edition;

import static java.util.function.Function.identity;

import hu.kapcsolat.customer.contract.PlanNames;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.platform.catalogue.CatalogueReader;
import hu.kapcsolat.platform.text.Names;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the catalogue errors that show only when an edition's parts, or two editions, are compared. */
record EditionValidator(Map<String, Edition> editions, PlanNames names) {

    void run(CatalogueReader files) {
        editions.forEach((title, edition) -> Stream.of(
                        overlaps(title, edition), unpricedPlans(edition), strayAmounts(edition))
                .flatMap(identity())
                .findFirst()
                .ifPresent(cause -> {
                    throw files.error(BundleCatalogue.FILE, List.of("editions", title), cause);
                }));
    }

    private Stream<String> overlaps(String title, Edition edition) {
        return editions.entrySet().stream()
                .filter(other -> !other.getKey().equals(title)
                        && other.getValue().offer().equals(edition.offer()))
                .filter(other -> other.getValue().wasOfferedOn(edition.orderedThrough()))
                .map(other -> "its order dates overlap those of " + other.getKey());
    }

    private Stream<String> unpricedPlans(Edition edition) {
        if (edition.amounts().isEmpty() || edition.amounts().containsKey(Edition.ANY_PLAN)) {
            return Stream.empty();
        }
        return internetPlans(edition).stream()
                .filter(plan -> !names.listed(plan, edition.amounts().keySet()))
                .map(plan -> "amounts has no row for " + plan);
    }

    private Stream<String> strayAmounts(Edition edition) {
        return edition.amounts().entrySet().stream().flatMap(row -> {
            String plan = row.getKey();
            if (!plan.equals(Edition.ANY_PLAN) && !names.listed(plan, internetPlans(edition))) {
                return Stream.of("amounts has a row for " + plan + ", which its internet member does not allow");
            }
            return row.getValue().entrySet().stream().flatMap(cell -> {
                String place = "the " + Names.code(cell.getKey()) + " amount for " + plan;
                if (cell.getValue().signum() < 0) {
                    return Stream.of(place + " is negative");
                }
                boolean isMember = edition.members().stream().anyMatch(slot -> slot.takes(cell.getKey()));
                return isMember ? Stream.empty() : Stream.of(place + " has no member to go to");
            });
        });
    }

    private static List<String> internetPlans(Edition edition) {
        return edition.members().stream()
                .filter(slot -> slot.service() == ServiceType.INTERNET)
                .flatMap(slot -> slot.plans().stream())
                .toList();
    }
}
