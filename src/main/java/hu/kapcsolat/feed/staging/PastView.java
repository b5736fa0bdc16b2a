package hu.kapcsolat.feed.staging;

import java.util.List;

/**
 * What the closed months see of a feed's rows. If that changes, the units concerned must be replayed. The SQL may use
 * {@code :start} and {@code :end}, the first and the last closed day.
 *
 * @param seen all that they see of the row {@code #}, or null if nothing
 * @param units queries for the units' two IDs, with {@code %1$s} for the staged rows {@code s} beside the stored ones {@code t}, and {@code %2$s} for the condition that they differ
 */
public record PastView(String seen, List<String> units) {

    /** Makes a view that concerns the unit of the row's own contract {@code u}, where the condition holds. */
    public static PastView ofContract(String seen, String condition) {
        return new PastView(
                seen,
                List.of(unitOf("u") + "%1$s STRAIGHT_JOIN contract u ON u.contract_id = s.contract_id WHERE %2$s AND "
                        + condition));
    }

    /** Makes a view of rows that name their unit themselves. */
    public static PastView ofUnit(String seen) {
        return new PastView(seen, List.of("SELECT s.customer_id, s.contract_id FROM %1$s WHERE %2$s"));
    }

    /** Returns the start of a query for the units of the contracts with this alias. */
    public static String unitOf(String contract) {
        return "SELECT %1$s.customer_id, IF(%1$s.service IN %2$s, '', %1$s.contract_id) FROM "
                .formatted(contract, StagingRepository.HOME_SERVICES);
    }
}
