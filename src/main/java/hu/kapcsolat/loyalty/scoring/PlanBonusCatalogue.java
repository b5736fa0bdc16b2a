package hu.kapcsolat.loyalty.scoring;

import static hu.kapcsolat.platform.catalogue.CatalogueReader.requirePresent;

import hu.kapcsolat.customer.contract.PlanNames;
import hu.kapcsolat.loyalty.scoring.PlanBonuses.Bonus;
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

    private final PlanNames names;
    private final List<String> plans;
    private final BonusLists forIndividuals;
    private final PlanBonuses bonuses;

    public PlanBonusCatalogue(CatalogueReader files, PlanNames names) {
        this.names = names;
        Catalogue catalogue = files.read(FILE, Catalogue.class);
        forIndividuals = catalogue.individual();
        bonuses = new PlanBonuses(
                bySpelling("individual", catalogue.individual(), files),
                bySpelling("business", catalogue.business(), files));
        plans = Stream.of(catalogue.individual(), catalogue.business())
                .flatMap(lists -> Stream.concat(lists.premium().stream(), lists.medium().stream()))
                .toList();
    }

    public PlanBonuses bonuses() {
        return bonuses;
    }

    public BonusLists forIndividuals() {
        return forIndividuals;
    }

    public List<String> plans() {
        return plans;
    }

    private Map<String, Bonus> bySpelling(String entry, BonusLists lists, CatalogueReader files) {
        Map<String, Bonus> listed = new HashMap<>();
        lists.medium().forEach(plan -> names.spellings(plan).forEach(name -> listed.put(name, Bonus.MEDIUM)));
        for (String plan : lists.premium()) {
            if (listed.get(names.key(plan)) == Bonus.MEDIUM) {
                throw files.error(FILE, List.of(entry), plan + " is both premium and medium");
            }
            names.spellings(plan).forEach(name -> listed.put(name, Bonus.PREMIUM));
        }
        return listed;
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
