package hu.kapcsolat.bundle.edition;

import static hu.kapcsolat.platform.catalogue.CatalogueReader.require;
import static hu.kapcsolat.platform.catalogue.CatalogueReader.requirePresent;

import hu.kapcsolat.customer.contract.ServiceType;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/**
 * The percentage off for having several kinds of home service.
 *
 * @param joinedBy the schemes whose orders also bring a customer in
 */
public record MultiServiceTerms(
        String offer,
        List<String> joinedBy,
        SortedMap<Integer, Integer> percentByKinds,
        Map<ServiceType, List<String>> plans) {

    public MultiServiceTerms {
        requirePresent(offer, "offer");
        requirePresent(joinedBy, "joined-by");
        requirePresent(percentByKinds, "percent-by-kinds");
        requirePresent(plans, "plans");
        require(
                !percentByKinds.isEmpty()
                        && percentByKinds.values().stream().allMatch(percent -> percent > 0 && percent <= 100),
                "percent-by-kinds needs percentages from 1 to 100");
    }

    public int percent(int kinds) {
        return percentByKinds.headMap(kinds + 1).values().stream().reduce(0, (fewer, more) -> more);
    }

    public List<String> plansOf(ServiceType service) {
        return plans.getOrDefault(service, List.of());
    }
}
