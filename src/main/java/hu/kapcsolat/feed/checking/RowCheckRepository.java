package hu.kapcsolat.feed.checking;

import static hu.kapcsolat.feed.staging.StagingRepository.HOME_SERVICES;

import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.staging.RowFinding;
import hu.kapcsolat.feed.staging.StagingRepository;
import hu.kapcsolat.platform.time.Today;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Repository;

/** Checks that each new or changed row agrees with its own other fields, its fellow rows, and what is stored. */
@Repository
public class RowCheckRepository {
    /** This holds for a unit {@code u} that a close has scored. */
    private static final String SCORED =
            "EXISTS (SELECT 1 FROM closed_month m STRAIGHT_JOIN score u ON u.month = m.month WHERE %1$s)";

    /**
     * This holds for a contract {@code c} whose unit has scores, a level or points. Opening points that were taken back
     * do not count.
     */
    static final String UNIT_HAS_HISTORY = ("(" + SCORED + """
             OR EXISTS (SELECT 1 FROM level_spell u WHERE %1$s)
             OR EXISTS (SELECT 1 FROM opening_level u WHERE %1$s)
             OR EXISTS (SELECT 1 FROM opening_points u WHERE %1$s AND points <> 0)
             OR EXISTS (SELECT 1 FROM lot u WHERE %1$s AND remaining > 0)
             OR EXISTS (SELECT 1 FROM ledger_entry u WHERE %1$s AND kind <> 'opening'))""")
            .formatted("u.customer_id = c.customer_id AND u.contract_id = IF(c.service IN " + HOME_SERVICES
                    + ", '', c.contract_id)");

    static final String HAS_REQUESTS =
            "EXISTS (SELECT 1 FROM service_request r WHERE r.customer_id = c.customer_id AND r.contract_id = c.contract_id)";

    private static final String SPONSORS = """
            JSON_TABLE(CONCAT('["', REPLACE(REPLACE(s.sponsors, ':', '|'), '|', '","'), '"]'), '$[*]'
                       COLUMNS (id VARCHAR(40) CHARACTER SET ascii PATH '$')) listed""";

    private static final RowRule ENDS_BEFORE_IT_STARTS =
            RowRule.of("until", "import.error.before", "'from', first_day", "last_day < first_day");

    private final StagingRepository staging;
    private final Today today;

    RowCheckRepository(StagingRepository staging, Today today) {
        this.staging = staging;
        this.today = today;
    }

    /** Returns the rows that name a customer or a contract that is not there, or break one of their feed's rules. */
    public List<RowFinding> findViolations(FeedLayout layout) {
        List<RowFinding> found = new ArrayList<>();
        for (FeedColumn column : layout.columns()) {
            FeedType target = column.refersTo();
            found.addAll(target == null ? List.of() : staging.resolve(layout, column, target));
        }
        rulesOf(layout.type()).forEach(rule -> found.addAll(rule.findIn(staging)));
        return found;
    }

    private List<RowRule> rulesOf(FeedType type) {
        return switch (type) {
            case CUSTOMERS ->
                List.of(new RowRule("valid_from", "import.error.framework-ahead", """
   SELECT s.origin, valid_from FROM staged s STRAIGHT_JOIN customer t USING (customer_id)
   WHERE s.framework_agreement <> t.framework_agreement AND valid_from > '%s'""".formatted(today.date())));
            case PLANS, REGISTRATIONS -> List.of();
            case CONTRACTS -> contracts();
            case CHARGES -> List.of(sameBillIn("invoice t STRAIGHT_JOIN staged s", "invoices"));
            case INVOICES -> List.of(sameBillIn("staged s STRAIGHT_JOIN charge t", "charges"));
            case CALLS ->
                List.of(RowRule.of(
                        "started_at",
                        "import.error.other-month",
                        "LEFT(started_at, 10), LEFT(month, 7)",
                        "started_at >= month + INTERVAL 2 MONTH OR started_at < month - INTERVAL 1 YEAR"));
            case HOLDS, PRICES -> List.of(ENDS_BEFORE_IT_STARTS);
            case OFFERS ->
                List.of(ENDS_BEFORE_IT_STARTS, RowRule.of("points", "import.error.free", "points", "points = 0"));
            case BUNDLES -> bundles();
            case LEVELS ->
                Stream.concat(opening("since").stream(), cards().stream()).toList();
            case POINTS -> opening("credited_on");
        };
    }

    /** A bill that is in both feeds would be scored twice. */
    private static RowRule sameBillIn(String join, String otherFeed) {
        return new RowRule("invoice_number", "import.error.same-bill", """
                SELECT s.origin, s.invoice_number, '%s' FROM %s USING (month, contract_id)
                WHERE t.month BETWEEN (SELECT MIN(month) FROM staged) AND (SELECT MAX(month) FROM staged)
                  AND s.invoice_number = t.invoice_number COLLATE utf8mb4_general_ci""".formatted(otherFeed, join));
    }

    private static List<RowRule> contracts() {
        String withHistory =
                "SELECT s.origin, c.%s FROM staged s STRAIGHT_JOIN contract c USING (contract_id) WHERE %s AND ("
                        + UNIT_HAS_HISTORY + " OR " + HAS_REQUESTS + ")";
        return List.of(
                RowRule.of(
                        "ended_on", "import.error.before", "'activated_on', activated_on", "ended_on < activated_on"),
                RowRule.of(
                        "parent_contract_id",
                        "import.error.own-parent",
                        "contract_id",
                        "parent_contract_id = contract_id"),
                new RowRule(
                        "customer_id",
                        "import.error.new-owner",
                        withHistory.formatted("customer_id", "s.customer_id <> c.customer_id")),
                new RowRule(
                        "service",
                        "import.error.new-service",
                        withHistory.formatted(
                                "service", "(s.service IN %1$s) <> (c.service IN %1$s)".formatted(HOME_SERVICES))));
    }

    private static List<RowRule> bundles() {
        String members = "SELECT s.origin, id FROM staged s, " + StagingRepository.LISTED_MEMBERS;
        return List.of(
                RowRule.of("ended_on", "import.error.before", "'ordered_on', ordered_on", "ended_on < ordered_on"),
                new RowRule(
                        "contract_ids",
                        "import.error.no-contract",
                        members + " WHERE id <> '' AND NOT EXISTS (SELECT 1 FROM contract WHERE contract_id = id)"),
                new RowRule(
                        "contract_ids",
                        "import.error.listed-twice",
                        members + " GROUP BY s.origin, id HAVING COUNT(*) > 1"),
                new RowRule(
                        "sponsors",
                        "import.error.not-listed",
                        "SELECT s.origin, id FROM staged s, " + SPONSORS
                                + " WHERE id <> '' AND NOT FIND_IN_SET(id, CONVERT(REPLACE(IFNULL(contract_ids, ''), '|', ',') USING ascii))"));
    }

    private List<RowRule> opening(String dateColumn) {
        return List.of(
                RowRule.of(dateColumn, "import.error.future", dateColumn, dateColumn + " > '" + today.date() + "'"),
                RowRule.of(
                        "contract_id",
                        "import.error.no-home",
                        "customer_id",
                        "contract_id = '' AND NOT EXISTS (SELECT 1 FROM contract c WHERE c.customer_id = s.customer_id AND service IN "
                                + HOME_SERVICES + ")"),
                new RowRule("contract_id", "import.error.not-their-sim", """
                SELECT s.origin, s.contract_id FROM staged s STRAIGHT_JOIN contract c USING (contract_id)
                WHERE c.customer_id <> s.customer_id OR service IN\s""" + HOME_SERVICES));
    }

    private static List<RowRule> cards() {
        return Stream.of("""
                SELECT s.origin, RIGHT(card_number, 4) FROM staged s STRAIGHT_JOIN card USING (card_number)
                WHERE card.customer_id <> s.customer_id OR card.contract_id <> s.contract_id""", """
                SELECT MAX(origin), RIGHT(card_number, 4) FROM staged
                WHERE card_number IS NOT NULL GROUP BY card_number HAVING COUNT(*) > 1""")
                .map(query -> new RowRule("card_number", "import.error.card-taken", query))
                .toList();
    }
}
