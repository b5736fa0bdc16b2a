package hu.kapcsolat.customer.directory;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A change that the portal makes to a row which billing feeds too. It stands until the feed brings a new value for that field.
 *
 * @param key the row's key, in the order of the feed's columns
 * @param owner whose personal data the row is, if anybody's
 * @param values the new ones by column, or null if the row is to go
 */
public record PortalChange(
        String table,
        List<Object> key,
        @Nullable CustomerId owner,
        @Nullable Map<String, @Nullable Object> values) {

    /** Stands for billing's value where the portal has replaced it, and for none where it has not. */
    public enum Special {
        TAKEN_BACK
    }

    public static PortalChange to(String table, @Nullable CustomerId owner, Object... key) {
        return new PortalChange(table, List.of(key), owner, Map.of());
    }

    public PortalChange set(String column, @Nullable Object value) {
        Map<String, @Nullable Object> more = new LinkedHashMap<>(requireNonNull(values));
        more.put(column, value);
        return new PortalChange(table, key, owner, more);
    }

    public PortalChange removal() {
        return new PortalChange(table, key, owner, null);
    }
}
