package hu.kapcsolat.platform.catalogue;

import static hu.kapcsolat.platform.catalogue.CatalogueReader.require;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Applies a file's {@code changes}. Each has a {@code from} month, and those of the file's entries that differ from then on. */
final class DatedFile {
    private DatedFile() {}

    /** Returns the file's content from each month on. */
    static NavigableMap<YearMonth, JsonNode> versionsOf(JsonNode written) {
        NavigableMap<YearMonth, JsonNode> versions = new TreeMap<>();
        JsonNode content = written.deepCopy();
        JsonNode changes = content instanceof ObjectNode entries ? entries.remove("changes") : null;
        versions.put(CatalogueReader.BEGINNING, content);
        if (changes == null || changes.isNull()) {
            return versions;
        }
        require(changes.isArray(), "it must be a list, as in \"- from: 2027-03\"");
        for (JsonNode change : changes) {
            String from = change.path("from").asString("");
            require(from.matches("2\\d{3}-(0[1-9]|1[0-2])(-01)?"), "each needs a month, as in \"from: 2027-03\"");
            YearMonth month = YearMonth.parse(from.substring(0, 7));
            require(month.isAfter(versions.lastKey()), month + " must come after the month of the change above it");
            versions.put(month, merged(versions.lastEntry().getValue(), ((ObjectNode) change).without("from")));
        }
        return versions;
    }

    /** A list is replaced, unless the change only says what to {@code add} and {@code remove}. */
    private static JsonNode merged(JsonNode old, JsonNode change) {
        if (old instanceof ArrayNode list && change.isObject()) {
            require(
                    change.properties().stream()
                            .allMatch(part -> List.of("add", "remove").contains(part.getKey())
                                    && part.getValue().isArray()),
                    "a list is changed by another list, or by {add: [...], remove: [...]}");
            List<JsonNode> removed = change.path("remove").valueStream().toList();
            removed.forEach(item -> require(
                    list.valueStream().anyMatch(item::equals),
                    item + " cannot be removed, since the list does not have it"));
            return list.arrayNode()
                    .addAll(list.valueStream()
                            .filter(item -> !removed.contains(item))
                            .toList())
                    .addAll(change.path("add").valueStream().toList());
        }
        if (!(old instanceof ObjectNode entries) || !change.isObject()) {
            return change;
        }
        ObjectNode result = entries.deepCopy();
        for (Map.Entry<String, JsonNode> entry : change.properties()) {
            result.set(entry.getKey(), merged(old.path(entry.getKey()), entry.getValue()));
        }
        return result;
    }

    static Stream<String> differences(String entry, JsonNode old, JsonNode now) {
        if (old.isObject() && now.isObject()) {
            return Stream.concat(old.propertyNames().stream(), now.propertyNames().stream())
                    .distinct()
                    .flatMap(name ->
                            differences(entry.isEmpty() ? name : entry + " > " + name, old.path(name), now.path(name)));
        }
        return old.equals(now)
                ? Stream.empty()
                : Stream.of(old.isValueNode() && now.isValueNode() ? entry + " from " + old + " to " + now : entry);
    }
}
