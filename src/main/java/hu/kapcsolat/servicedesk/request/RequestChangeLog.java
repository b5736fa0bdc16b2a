package hu.kapcsolat.servicedesk.request;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import hu.kapcsolat.customer.directory.PortalChange;
import hu.kapcsolat.customer.directory.PortalChangeWriter;
import hu.kapcsolat.platform.text.Names;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Makes a request's changes, and notes them for billing in the feeds' own words. */
@Component
class RequestChangeLog {
    private static final Map<String, List<String>> FEED_AND_KEYS = Map.of(
            "contract", List.of("contracts", "contract_id"),
            "contract_plan", List.of("plans", "contract_id", "since"),
            "hold", List.of("holds", "contract_id", "kind", "from"));

    private final RequestChangeRepository repository;
    private final PortalChangeWriter portalChanges;

    RequestChangeLog(RequestChangeRepository repository, PortalChangeWriter portalChanges) {
        this.repository = repository;
        this.portalChanges = portalChanges;
    }

    void apply(ServiceRequest closed, List<PortalChange> changes) {
        changes.forEach(portalChanges::apply);
        repository.add(
                closed,
                JsonMapper.shared()
                        .writeValueAsString(changes.stream()
                                .map(RequestChangeLog::asFeedRow)
                                .toList()));
    }

    private static Map<String, String> asFeedRow(PortalChange change) {
        List<String> names = requireNonNull(FEED_AND_KEYS.get(change.table()));
        Map<String, String> row = new LinkedHashMap<>(Map.of("feed", names.get(0)));
        for (int part = 0; part < change.key().size(); part++) {
            row.put(names.get(part + 1), text(change.key().get(part)));
        }
        if (change.values() == null) {
            row.put("removed", "yes");
        } else {
            change.values()
                    .forEach((column, value) -> row.put(column.equals("last_day") ? "until" : column, text(value)));
        }
        return row;
    }

    private static String text(@Nullable Object value) {
        if (value == null || value instanceof PortalChange.Special) {
            return "";
        }
        if (value instanceof Collection<?> list) {
            return list.stream().map(String::valueOf).collect(joining("|"));
        }
        return value instanceof Enum<?> constant ? Names.code(constant) : value.toString();
    }
}
