package hu.kapcsolat.loyalty.scoring;

import static hu.kapcsolat.platform.catalogue.CatalogueReader.requirePresent;

import hu.kapcsolat.customer.contract.PlanNames;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.platform.catalogue.CatalogueReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Which plans bring a home unit a bonus. Individuals and businesses have lists of their own. */
@Component
public class PlanBonusCatalogue {
    private static final String FILE = "plan-bonuses.yml";

    enum Bonus {
        PREMIUM,
        MEDIUM,
        NONE
    }

    private final PlanNames names;
    private final List<String> plans;
    private final BonusLists forIndividuals;
    private final Map<String, Bonus> individual;
    private final Map<String, Bonus> business;

    public PlanBonusCatalogue(CatalogueReader files, PlanNames names) {
        this.names = names;
        Catalogue catalogue = files.read(FILE, Catalogue.class);
        forIndividuals = catalogue.individual();
        individual = byKey("individual", catalogue.individual(), files);
        business = byKey("business", catalogue.business(), files);
        plans = Stream.of(catalogue.individual(), catalogue.business())
                .flatMap(lists -> Stream.concat(lists.premium().stream(), lists.medium().stream()))
                .toList();
    }

    Bonus of(Customer customer, String plan) {
        return (customer.isBusiness() ? business : individual).getOrDefault(names.key(plan), Bonus.NONE);
    }

    public BonusLists forIndividuals() {
        return forIndividuals;
    }

    public List<String> plans() {
        return plans;
    }

    private Map<String, Bonus> byKey(String entry, BonusLists lists, CatalogueReader files) {
        Map<String, Bonus> bonuses = new HashMap<>();
        lists.medium().forEach(plan -> bonuses.put(names.key(plan), Bonus.MEDIUM));
        for (String plan : lists.premium()) {
            if (bonuses.put(names.key(plan), Bonus.PREMIUM) == Bonus.MEDIUM) {
                throw files.error(FILE, List.of(entry), plan + " is both premium and medium");
            }
        }
        return bonuses;
    }

    record Catalogue(BonusLists individual, BonusLists business) {
        Catalogue {
            requirePresent(individual, "individual");
            requirePresent(business, "business");
        }
    }

    public record BonusLists(List<String> premium, List<String> medium) {
        public BonusLists {
            requirePresent(premium, "premium");
            requirePresent(medium, "medium");
        }
    }
}
