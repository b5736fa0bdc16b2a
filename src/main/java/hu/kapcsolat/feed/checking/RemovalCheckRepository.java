package hu.kapcsolat.feed.checking;

import static hu.kapcsolat.feed.staging.StagingRepository.HOME_SERVICES;
import static java.util.stream.Collectors.joining;

import hu.kapcsolat.customer.billing.Invoice;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.staging.RowFinding;
import hu.kapcsolat.feed.staging.StagingRepository;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Repository;

/** Finds the staged rows that cannot be removed, because something else depends on them. */
@Repository
public class RemovalCheckRepository {
    private static final String CUSTOMER = "customer_id";
    private static final String CONTRACT = "contract_id";

    /** This holds for a staged contract unless its customer keeps another one in the same unit. */
    private static final String LAST_OF_ITS_UNIT = """
            (s.service NOT IN %1$s OR NOT EXISTS (
                SELECT 1 FROM contract other LEFT JOIN staged going USING (contract_id)
                WHERE other.customer_id = s.customer_id AND other.service IN %1$s AND going.origin IS NULL))""".formatted(HOME_SERVICES);

    private final StagingRepository staging;

    RemovalCheckRepository(StagingRepository staging) {
        this.staging = staging;
    }

    public List<RowFinding> findViolations(FeedType type) {
        Stream<RowRule> rules = switch (type) {
            case CUSTOMERS -> customers();
            case CONTRACTS -> contracts();
            case CHARGES -> Stream.of(disputed("LEFT(s.month, 7)"));
            case INVOICES -> Stream.of(disputed("CONCAT('" + Invoice.FURTHER + "', s.invoice_number)"));
            case PLANS, CALLS, HOLDS, REGISTRATIONS, BUNDLES, PRICES, LEVELS, POINTS -> Stream.empty();
            case OFFERS ->
                Stream.of(RowRule.of(
                        "offer_id",
                        "removal.error.sold",
                        "offer_id",
                        "offer_id IN (SELECT CONVERT(offer_id USING ascii) FROM redemption)"));
        };
        return rules.flatMap(rule -> rule.findIn(staging).stream()).toList();
    }

    private static Stream<RowRule> customers() {
        String own = "t.customer_id = s.customer_id";
        return Stream.of(
                namedIn(CUSTOMER, FeedType.CONTRACTS, own),
                namedIn(CUSTOMER, FeedType.REGISTRATIONS, own),
                namedIn(CUSTOMER, FeedType.REGISTRATIONS, "t.with_customer_id = s.customer_id"),
                namedIn(CUSTOMER, FeedType.BUNDLES, own),
                RowRule.of(
                        CUSTOMER,
                        "removal.error.active",
                        CUSTOMER,
                        Stream.of(
                                        "password t",
                                        "service_request t",
                                        "declaration t",
                                        "card t STRAIGHT_JOIN card_order USING (card_id)")
                                .map(table -> "EXISTS (SELECT 1 FROM " + table + " WHERE " + own + ")")
                                .collect(joining(" OR "))));
    }

    private static Stream<RowRule> contracts() {
        String own = "t.contract_id = s.contract_id";
        String stays = " AND t.contract_id NOT IN (SELECT contract_id FROM staged)";
        String ownUnit = "t.customer_id = s.customer_id AND t.contract_id = IF(s.service IN " + HOME_SERVICES
                + ", '', s.contract_id) AND " + LAST_OF_ITS_UNIT;
        return Stream.of(
                namedIn(CONTRACT, FeedType.PLANS, own),
                namedIn(
                        CONTRACT,
                        FeedType.CHARGES,
                        "(SELECT DISTINCT month FROM charge) m STRAIGHT_JOIN charge t",
                        "t.month = m.month AND " + own),
                namedIn(CONTRACT, FeedType.INVOICES, own),
                namedIn(
                        CONTRACT,
                        FeedType.CALLS,
                        "(SELECT DISTINCT month FROM billed_call) m STRAIGHT_JOIN billed_call t",
                        "t.month = m.month AND " + own),
                namedIn(CONTRACT, FeedType.HOLDS, own),
                namedIn(CONTRACT, FeedType.BUNDLES, "bundle_member t", own),
                namedIn(CONTRACT, FeedType.CONTRACTS, "t.parent_contract_id = s.contract_id" + stays),
                new RowRule(
                        CONTRACT,
                        "removal.error.named",
                        "SELECT s.origin, s.contract_id, 'contracts' FROM contract t STRAIGHT_JOIN staged s ON s.contract_id = t.replaces_contract_id"
                                + stays),
                namedIn(CONTRACT, FeedType.LEVELS, ownUnit),
                namedIn(CONTRACT, FeedType.POINTS, ownUnit),
                new RowRule(CONTRACT, "removal.error.history", """
                SELECT s.origin, c.contract_id FROM staged s STRAIGHT_JOIN contract c USING (contract_id)
                WHERE %s OR %s AND %s""".formatted(
                        RowCheckRepository.HAS_REQUESTS, RowCheckRepository.UNIT_HAS_HISTORY, LAST_OF_ITS_UNIT)));
    }

    private static RowRule namedIn(String key, FeedType feed, String condition) {
        return namedIn(key, feed, feed.table() + " t", condition);
    }

    private static RowRule namedIn(String key, FeedType feed, String table, String condition) {
        return RowRule.of(
                key,
                "removal.error.named",
                key + ", '" + feed.code() + "'",
                "EXISTS (SELECT 1 FROM " + table + " WHERE " + condition + ")");
    }

    private static RowRule disputed(String bill) {
        return new RowRule("", "removal.error.disputed", """
                SELECT s.origin, r.reference, s.contract_id FROM staged s STRAIGHT_JOIN contract c USING (contract_id)
                STRAIGHT_JOIN service_request r ON r.customer_id = c.customer_id AND r.contract_id = c.contract_id
                WHERE r.kind = 'dispute' AND BINARY JSON_VALUE(r.details, '$.invoice') = BINARY\s""" + bill);
    }
}
