package hu.kapcsolat.feed.checking;

import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.staging.RowFinding;
import hu.kapcsolat.feed.staging.StagingRepository;
import hu.kapcsolat.platform.time.Today;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Repository;

/** Checks that each new or changed row agrees with its own other fields, its fellow rows, and what is stored. */
@Repository
public class RowCheckRepository {

    private static final String SPONSORS = """
            JSON_TABLE(CONCAT('["', REPLACE(REPLACE(s.sponsors, ':', '|'), '|', '","'), '"]'), '$[*]'
                COLUMNS (id VARCHAR(40) CHARACTER SET ascii PATH '$')) listed""";

    private static final String HOME = "IN ('phone', 'internet', 'tv')";

    private static final Check ENDS_BEFORE_IT_STARTS =
            row("until", "it is before from (%s).", "first_day", "last_day < first_day");

    /** The query gives the origin and a value of each row at fault; the value goes in place of %s in the cause. */
    private record Check(String column, String cause, String query) {}

    /** The rows that fail one check. Each row's value goes in place of %s in the cause. */
    public record Violation(String column, String cause, List<RowFinding> rows) {}

    private final StagingRepository staging;
    private final Today today;

    RowCheckRepository(StagingRepository staging, Today today) {
        this.staging = staging;
        this.today = today;
    }

    public List<Violation> findViolations(FeedType type) {
        return checksOf(type).stream()
                .map(check -> new Violation(check.column(), check.cause(), staging.find(check.query())))
                .filter(violation -> !violation.rows().isEmpty())
                .toList();
    }

    private List<Check> checksOf(FeedType type) {
        return switch (type) {
            case CUSTOMERS, PLANS, CHARGES, REGISTRATIONS -> List.of();
            case CONTRACTS -> contracts();
            case HOLDS -> List.of(ENDS_BEFORE_IT_STARTS);
            case OFFERS ->
                List.of(ENDS_BEFORE_IT_STARTS, row("points", "an offer cannot cost %s.", "points", "points = 0"));
            case BUNDLES -> bundles();
            case LEVELS ->
                Stream.concat(opening("since").stream(), cards().stream()).toList();
            case POINTS -> opening("credited_on");
        };
    }

    private static List<Check> contracts() {
        String withHistory = """
                SELECT s.origin, c.%s FROM staged s STRAIGHT_JOIN contract c USING (contract_id) WHERE %s AND (
                    EXISTS (SELECT 1 FROM closed_month m STRAIGHT_JOIN score u ON u.month = m.month WHERE %3$s)
                    OR EXISTS (SELECT 1 FROM level_spell u WHERE %3$s) OR EXISTS (SELECT 1 FROM lot u WHERE %3$s)
                    OR EXISTS (SELECT 1 FROM service_request r WHERE r.customer_id = c.customer_id AND r.contract_id = c.contract_id))""";
        String itsUnit =
                "u.customer_id = c.customer_id AND u.contract_id = IF(c.service " + HOME + ", '', c.contract_id)";
        return List.of(
                row("ended_on", "it is before activated_on (%s).", "activated_on", "ended_on < activated_on"),
                row(
                        "parent_contract_id",
                        "%s cannot be its own parent.",
                        "contract_id",
                        "parent_contract_id = contract_id"),
                new Check(
                        "customer_id",
                        "the contract has a history under %s. For a change of owner, end it and start another.",
                        withHistory.formatted("customer_id", "s.customer_id <> c.customer_id", itsUnit)),
                new Check(
                        "service",
                        "the contract has a history as %s. End it and start another.",
                        withHistory.formatted(
                                "service", "(s.service " + HOME + ") <> (c.service " + HOME + ")", itsUnit)));
    }

    private static List<Check> bundles() {
        return List.of(
                row("ended_on", "it is before ordered_on (%s).", "ordered_on", "ended_on < ordered_on"),
                new Check(
                        "contract_ids",
                        "there is no contract %s.",
                        "SELECT s.origin, id FROM staged s, " + StagingRepository.LISTED_MEMBERS
                                + " WHERE id <> '' AND NOT EXISTS (SELECT 1 FROM contract WHERE contract_id = id)"),
                new Check(
                        "contract_ids",
                        "%s is listed twice.",
                        "SELECT s.origin, id FROM staged s, " + StagingRepository.LISTED_MEMBERS
                                + " GROUP BY s.origin, id HAVING COUNT(*) > 1"),
                new Check(
                        "sponsors",
                        "%s is not among the contract_ids.",
                        "SELECT s.origin, id FROM staged s, " + SPONSORS
                                + " WHERE id <> '' AND NOT FIND_IN_SET(id, CONVERT(REPLACE(IFNULL(contract_ids, ''), '|', ',') USING ascii))"));
    }

    private List<Check> opening(String dateColumn) {
        String sameUnit = "u.customer_id = s.customer_id AND u.contract_id = s.contract_id";
        return List.of(
                row(dateColumn, "%s is in the future.", dateColumn, dateColumn + " > '" + today.date() + "'"),
                row(
                        "contract_id",
                        "customer %s has no home contract. For a SIM, give its contract_id.",
                        "customer_id",
                        """
                        contract_id = '' AND NOT EXISTS (SELECT 1 FROM contract c WHERE c.customer_id = s.customer_id AND service %s)""".formatted(HOME)),
                new Check(
                        "contract_id",
                        "%s is not a SIM of this customer. For the home unit, leave it empty.",
                        """
                        SELECT s.origin, s.contract_id FROM staged s STRAIGHT_JOIN contract c USING (contract_id)
                        WHERE c.customer_id <> s.customer_id OR service\s""" + HOME),
                row(
                        "customer_id",
                        "a close has already worked on this unit of %s, so its opening state is fixed.",
                        "customer_id",
                        """
                        EXISTS (SELECT 1 FROM closed_month m STRAIGHT_JOIN score u ON u.month = m.month WHERE %1$s)
                        OR EXISTS (SELECT 1 FROM level_spell u WHERE %1$s AND (cause <> 'carried_over' OR last_day IS NOT NULL))
                        OR EXISTS (SELECT 1 FROM lot u
                            STRAIGHT_JOIN lot_movement m ON m.lot_customer_id = u.customer_id AND m.lot_no = u.entry_no
                            STRAIGHT_JOIN ledger_entry e ON e.customer_id = m.customer_id AND e.entry_no = m.entry_no
                            WHERE %1$s AND e.kind <> 'opening')""".formatted(sameUnit)));
    }

    private static List<Check> cards() {
        String cause = "the card number ending in %s belongs to another unit.";
        return List.of(new Check("card_number", cause, """
                        SELECT s.origin, RIGHT(card_number, 4) FROM staged s STRAIGHT_JOIN card USING (card_number)
                        WHERE card.customer_id <> s.customer_id OR card.contract_id <> s.contract_id"""), new Check("card_number", cause, """
                        SELECT MAX(origin), RIGHT(card_number, 4) FROM staged
                        WHERE card_number IS NOT NULL GROUP BY card_number HAVING COUNT(*) > 1"""));
    }

    private static Check row(String column, String cause, String value, String condition) {
        return new Check(column, cause, "SELECT origin, " + value + " FROM staged s WHERE " + condition);
    }
}
