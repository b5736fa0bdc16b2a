package hu.kapcsolat.loyalty.scoring;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.platform.text.Names;
import java.util.HashMap;
import java.util.Map;
import org.springframework.util.ConcurrentLruCache;

/** Which plans bring a home unit a bonus, under every spelling. Closed months store these as JSON, so the component names are part of the stored format. */
public record PlanBonuses(Map<String, Bonus> individual, Map<String, Bonus> business) {

    /** A close asks about the same few hundred names millions of times. */
    private static final ConcurrentLruCache<String, String> KEYS = new ConcurrentLruCache<>(4096, Names::key);

    public enum Bonus {
        PREMIUM,
        MEDIUM,
        NONE
    }

    public PlanBonuses {
        individual = byKey(individual);
        business = byKey(business);
    }

    Bonus of(Customer customer, String plan) {
        return (customer.isBusiness() ? business : individual).getOrDefault(KEYS.get(plan), Bonus.NONE);
    }

    /** Of two spellings of one name, the later decides. */
    private static Map<String, Bonus> byKey(Map<String, Bonus> byName) {
        Map<String, Bonus> bonuses = new HashMap<>();
        byName.forEach((name, bonus) -> bonuses.put(KEYS.get(name), bonus));
        return bonuses;
    }
}
