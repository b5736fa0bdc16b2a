package hu.kapcsolat.customer.contract;

import static hu.kapcsolat.platform.catalogue.CatalogueReader.require;
import static hu.kapcsolat.platform.catalogue.CatalogueReader.requirePresent;

import hu.kapcsolat.platform.catalogue.CatalogueReader;
import hu.kapcsolat.platform.text.Names;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.util.ConcurrentLruCache;

/** The one alias table: every spelling of a plan or an option leads to the same key. */
public final class PlanNames {
    /** The keys are cached, because a close asks about the same few hundred names millions of times. */
    private final ConcurrentLruCache<String, String> keys;

    private final Map<String, String> aliases = new HashMap<>();

    public PlanNames(AliasTable table) {
        table.aliases()
                .forEach((name, others) -> others.forEach(other -> aliases.put(Names.key(other), Names.key(name))));
        keys = new ConcurrentLruCache<>(4096, name -> aliases.getOrDefault(Names.key(name), Names.key(name)));
    }

    public static PlanNames of(CatalogueReader files) {
        return new PlanNames(files.read("plan-aliases.yml", AliasTable.class));
    }

    public String key(String name) {
        return keys.get(name);
    }

    /** Returns the name's key, and the keys of all its aliases. */
    public List<String> spellings(String name) {
        String key = key(name);
        return Stream.concat(Stream.of(key), aliases.keySet().stream().filter(alias -> key.equals(aliases.get(alias))))
                .toList();
    }

    public boolean listed(String name, Collection<String> list) {
        String key = key(name);
        return list.stream().anyMatch(listed -> key(listed).equals(key));
    }

    /** The content of {@code plan-aliases.yml}. */
    public record AliasTable(Map<String, List<String>> aliases) {
        public AliasTable {
            requirePresent(aliases, "aliases");
            Set<String> seen = new HashSet<>();
            aliases.forEach((name, others) -> {
                requirePresent(others, "the list of " + name);
                Stream.concat(Stream.of(name), others.stream())
                        .forEach(spelling -> require(seen.add(Names.key(spelling)), spelling + " is listed twice"));
            });
        }
    }
}
