package hu.kapcsolat.feed.applying;

import static java.util.Objects.requireNonNull;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.customer.contract.LineSettings;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.springframework.util.StringUtils;

/**
 * A row that both billing and the portal can write. Its table holds the values in force, and wherever those are the portal's,
 * {@code fed_row} holds billing's last. Values are text as the database spells it, and the empty text stands for none.
 *
 * @param fed billing's values in the columns where they are not in force
 */
record SharedRow(Map<String, String> inForce, Map<String, String> fed) {

    private static final String SETTINGS = "settings";
    private static final String PLAN = "plan";

    /** These belong to the plan, so a new price for the one that was left does not become the new one's. */
    private static final Set<String> OF_THE_PLAN = Set.of("monthly_fee", "term_discount");

    /** Returns the row as billing last sent it. */
    Map<String, String> asFed() {
        return each(column -> fed.getOrDefault(column, valueOf(column)));
    }

    SharedRow changedInPortal(Map<String, String> values) {
        return of(values, asFed());
    }

    /** Billing's new values come into force. Where it only repeats itself, the portal's stay. */
    SharedRow fedAgain(Map<String, String> sent) {
        Map<String, String> last = asFed();
        return of(
                each(column -> {
                    String deciding = OF_THE_PLAN.contains(column) && fed.containsKey(PLAN) ? PLAN : column;
                    if (Objects.equals(sent.get(deciding), last.get(deciding))) {
                        return valueOf(column);
                    }
                    return column.equals(SETTINGS) && fed.containsKey(SETTINGS)
                            ? settingsAfter(last, sent)
                            : requireNonNull(sent.get(column));
                }),
                sent);
    }

    /** Returns to the row as an import found it, but for what the portal has changed since. */
    SharedRow undoneTo(SharedRow before) {
        SharedRow imported = before.fedAgain(asFed());
        return of(
                each(column -> {
                    if (valueOf(column).equals(imported.valueOf(column))) {
                        return before.valueOf(column);
                    }
                    return column.equals(SETTINGS) ? settingsAfter(asFed(), before.asFed()) : valueOf(column);
                }),
                before.asFed());
    }

    /** Each setting is a field of its own, so that a new barring from billing does not bring back a consent that was withdrawn here. */
    private String settingsAfter(Map<String, String> last, Map<String, String> sent) {
        return String.join(
                "|",
                settingsIn(inForce)
                        .following(settingsIn(last), settingsIn(sent))
                        .names());
    }

    private static LineSettings settingsIn(Map<String, String> row) {
        return new LineSettings(List.of(StringUtils.tokenizeToStringArray(row.get(SETTINGS), "|")));
    }

    private static SharedRow of(Map<String, String> inForce, Map<String, String> billings) {
        Map<String, String> differing = new TreeMap<>(billings);
        differing.entrySet().removeAll(inForce.entrySet());
        return new SharedRow(inForce, differing);
    }

    private String valueOf(String column) {
        return requireNonNull(inForce.get(column));
    }

    private Map<String, String> each(UnaryOperator<String> valueOf) {
        return inForce.keySet().stream().collect(toMap(identity(), valueOf));
    }
}
