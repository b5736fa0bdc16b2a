package hu.kapcsolat.feed.feedtype;

import static hu.kapcsolat.feed.feedtype.CommonColumns.CUSTOMER;
import static hu.kapcsolat.feed.feedtype.CommonColumns.VALID_FROM;
import static hu.kapcsolat.feed.feedtype.CommonColumns.day;
import static hu.kapcsolat.feed.feedtype.CommonColumns.lastDay;
import static hu.kapcsolat.feed.format.FeedColumn.optional;
import static hu.kapcsolat.feed.format.FeedColumn.required;
import static hu.kapcsolat.feed.staging.StagingRepository.HOME_SERVICES;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.format.FeedVocabulary;
import hu.kapcsolat.feed.format.ValueParser;
import hu.kapcsolat.feed.staging.Feed;
import hu.kapcsolat.feed.staging.PastView;
import hu.kapcsolat.feed.staging.RowRule;
import hu.kapcsolat.feed.staging.StagingRepository;
import hu.kapcsolat.platform.time.Today;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** One row for each subscription to a service. */
@Component
class ContractsFeed extends Feed {

    /** This holds for a contract {@code c} whose unit has scores, a level or points. Opening points that were taken back do not count. */
    private static final String UNIT_HAS_HISTORY = """
            (EXISTS (SELECT 1 FROM closed_month m STRAIGHT_JOIN score u ON u.month = m.month WHERE %1$s)
             OR EXISTS (SELECT 1 FROM level_spell u WHERE %1$s)
             OR EXISTS (SELECT 1 FROM opening_level u WHERE %1$s)
             OR EXISTS (SELECT 1 FROM opening_points u WHERE %1$s AND points <> 0)
             OR EXISTS (SELECT 1 FROM lot u WHERE %1$s AND remaining > 0)
             OR EXISTS (SELECT 1 FROM ledger_entry u WHERE %1$s AND kind <> 'opening'))""".formatted(
                    "u.customer_id = c.customer_id AND u.contract_id = IF(c.service IN " + HOME_SERVICES
                            + ", '', c.contract_id)");

    private static final String HAS_REQUESTS =
            "EXISTS (SELECT 1 FROM service_request r WHERE r.customer_id = c.customer_id AND r.contract_id = c.contract_id)";

    /** This holds for a staged contract unless its customer keeps another one in the same unit. */
    private static final String LAST_OF_ITS_UNIT = """
            (s.service NOT IN %1$s OR NOT EXISTS (
                SELECT 1 FROM contract other LEFT JOIN staged going USING (contract_id)
                WHERE other.customer_id = s.customer_id AND other.service IN %1$s AND going.origin IS NULL))""".formatted(HOME_SERVICES);

    private final StagingRepository staging;
    private final BundleMergeRepository bundles;
    private final Today today;

    ContractsFeed(FeedVocabulary words, StagingRepository staging, BundleMergeRepository bundles, Today today) {
        super(words.layout(
                FeedType.CONTRACTS,
                required("contract_id", ValueParser::reference).key(),
                CUSTOMER,
                required("service", words.oneOf(ServiceType.values())),
                optional("phone_number", ValueParser::phoneNumber).personal(),
                day("ordered_on"),
                day("activated_on"),
                lastDay("ended_on").shared(),
                optional("parent_contract_id", ValueParser::reference)
                        .in(FeedType.CONTRACTS)
                        .undated(),
                optional("earns_points", ValueParser::yesOrNo).orElse(true).undated(),
                optional("replaces_contract_id", ValueParser::reference).in(FeedType.CONTRACTS),
                day("install_due_on"),
                optional("install_address", ValueParser.text(Customer.LONGEST_ADDRESS))
                        .personal(),
                optional("settings", ValueParser.list(UnaryOperator.identity()))
                        .shared()
                        .personal(),
                VALID_FROM));
        this.staging = staging;
        this.bundles = bundles;
        this.today = today;
    }

    /** A new contract of an erased customer is not left out, but refused. */
    @Override
    public Optional<String> ownedBy(String row, String customers) {
        return Optional.of(
                "EXISTS (SELECT 1 FROM contract c WHERE c.contract_id = %1$s.contract_id AND IFNULL(%1$s.customer_id, c.customer_id) IN (%2$s))"
                        .formatted(row, customers));
    }

    @Override
    public List<RowRule> errors() {
        String withHistory =
                "SELECT s.origin, c.%s FROM staged s STRAIGHT_JOIN contract c USING (contract_id) WHERE %s AND ("
                        + UNIT_HAS_HISTORY + " OR " + HAS_REQUESTS + ")";
        return List.of(
                RowRule.where(
                        "customer_id",
                        "import.error.erased",
                        "customer_id",
                        "customer_id IN (" + StagingRepository.ERASED + ")"),
                CommonRules.endedBefore("activated_on"),
                RowRule.where(
                        "parent_contract_id",
                        "import.error.own-parent",
                        "contract_id",
                        "parent_contract_id = contract_id"),
                RowRule.query(
                        "customer_id",
                        "import.error.new-owner",
                        withHistory.formatted("customer_id", "s.customer_id <> c.customer_id")),
                RowRule.query(
                        "service",
                        "import.error.new-service",
                        withHistory.formatted(
                                "service", "(s.service IN %1$s) <> (c.service IN %1$s)".formatted(HOME_SERVICES))));
    }

    @Override
    public List<RowRule> dependants() {
        String key = "contract_id";
        String own = "t.contract_id = s.contract_id";
        String byMonth = "(SELECT DISTINCT month FROM %s) m STRAIGHT_JOIN %1$s t ON t.month = m.month";
        String stays = " AND t.contract_id NOT IN (SELECT contract_id FROM staged)";
        String ownUnit = "t.customer_id = s.customer_id AND t.contract_id = IF(s.service IN " + HOME_SERVICES
                + ", '', s.contract_id) AND " + LAST_OF_ITS_UNIT;
        return List.of(
                CommonRules.namedIn(key, FeedType.PLANS, own),
                CommonRules.namedIn(key, FeedType.CHARGES, byMonth.formatted("charge"), own),
                CommonRules.namedIn(key, FeedType.INVOICES, own),
                CommonRules.namedIn(key, FeedType.CALLS, byMonth.formatted("billed_call"), own),
                CommonRules.namedIn(key, FeedType.HOLDS, own),
                CommonRules.namedIn(key, FeedType.BUNDLES, "bundle_member t", own),
                CommonRules.namedIn(key, FeedType.CONTRACTS, "t.parent_contract_id = s.contract_id" + stays),
                RowRule.query(
                        key,
                        "removal.error.named",
                        "SELECT s.origin, s.contract_id, 'contracts' FROM contract t STRAIGHT_JOIN staged s ON s.contract_id = t.replaces_contract_id"
                                + stays),
                CommonRules.namedIn(key, FeedType.LEVELS, ownUnit),
                CommonRules.namedIn(key, FeedType.POINTS, ownUnit),
                RowRule.query(
                        key,
                        "removal.error.history",
                        "SELECT s.origin, c.contract_id FROM staged s STRAIGHT_JOIN contract c USING (contract_id) WHERE %s OR %s AND %s"
                                .formatted(HAS_REQUESTS, UNIT_HAS_HISTORY, LAST_OF_ITS_UNIT)));
    }

    /** A last bill can come a month or two after the end, but no later. */
    @Override
    public List<RowRule> notices() {
        return List.of(
                RowRule.query("ended_on", "import.notice.billed-later", """
                SELECT s.origin, s.ended_on, LEFT(c.month, 7) FROM staged s STRAIGHT_JOIN contract t USING (contract_id)
                STRAIGHT_JOIN charge c ON c.month = (SELECT MAX(month) FROM charge) AND c.contract_id = s.contract_id
                WHERE NOT s.ended_on <=> t.ended_on AND s.ended_on < c.month - INTERVAL 2 MONTH"""),
                CommonRules.undatedChange(layout(), "parent_contract_id", "TRUE"),
                CommonRules.undatedChange(layout(), "earns_points", "TRUE"));
    }

    @Override
    public Optional<PastView> pastView() {
        String seen = """
                IF(#.activated_on <= :end, CONCAT_WS(' ', #.customer_id, #.activated_on, #.service,
                                                     IF(#.ended_on <= :end, #.ended_on, 'open')), NULL)""";
        return Optional.of(new PastView(seen, List.of(PastView.unitOf("s") + "%1$s WHERE %2$s")));
    }

    @Override
    public Optional<String> bundleHolders() {
        return Optional.of("SELECT customer_id FROM staged");
    }

    @Override
    public Map<String, String> followers(boolean removing) {
        String renumbered = """
                staged s STRAIGHT_JOIN contract c USING (contract_id) STRAIGHT_JOIN bundle_member m USING (contract_id)
                STRAIGHT_JOIN %s t ON t.bundle_id = m.bundle_id WHERE s.phone_number <> c.phone_number""";
        return Stream.of("bundle_order", "bundle_member").collect(toMap(identity(), renumbered::formatted));
    }

    @Override
    public void store(int importId, Runnable merge) {
        bundles.dropRenumbered();
        restore(merge);
    }

    @Override
    public void restore(Runnable merge) {
        recordEndings("ended_on IS NOT NULL");
        recordFormerParents();
        releaseNumbers("NOT s.phone_number <=> t.phone_number OR s.customer_id <> t.customer_id");
        merge.run();
        staging.update(
                "UPDATE staged s STRAIGHT_JOIN customer c USING (customer_id) SET c.released_phone = NULL WHERE c.released_phone = s.phone_number");
    }

    @Override
    public void remove(Runnable deletion) {
        staging.deleteFrom("customer_id, contract_id", "former_value");
        recordEndings("TRUE");
        releaseNumbers("TRUE");
        deletion.run();
    }

    /** Marks the contact phones whose number leaves its contract. Billing often keeps the old number as a contact while a stranger is given it. */
    private void releaseNumbers(String condition) {
        staging.update("""
                UPDATE staged s STRAIGHT_JOIN contract t USING (contract_id)
                STRAIGHT_JOIN customer c FORCE INDEX (customer_by_phone) ON c.contact_phone = t.phone_number
                SET c.released_phone = c.contact_phone WHERE\s""" + condition);
    }

    /** Nobody is erased soon after a change that may have made them a leaver, since it may be a mistake. */
    private void recordEndings(String condition) {
        staging.update(
                "REPLACE INTO import_ending (customer_id, reported_on) SELECT DISTINCT customer_id, ? FROM staged WHERE "
                        + condition,
                today.date());
    }

    /** A companion SIM and its former parent must still be replayed together. */
    private void recordFormerParents() {
        staging.update("""
                INSERT IGNORE INTO former_parent (customer_id, parent_customer_id)
                SELECT c.customer_id, parent.customer_id
                FROM staged s JOIN contract c USING (contract_id) JOIN contract parent ON parent.contract_id = c.parent_contract_id
                WHERE NOT s.parent_contract_id <=> c.parent_contract_id AND parent.customer_id <> c.customer_id""");
    }
}
