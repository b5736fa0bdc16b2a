package hu.kapcsolat.feed.feedtype;

import static hu.kapcsolat.feed.feedtype.CommonColumns.CUSTOMER;
import static hu.kapcsolat.feed.feedtype.CommonColumns.firstDay;
import static hu.kapcsolat.feed.feedtype.CommonColumns.lastDay;
import static hu.kapcsolat.feed.format.FeedColumn.optional;
import static hu.kapcsolat.feed.format.FeedColumn.required;

import hu.kapcsolat.bundle.edition.BundleCatalogue;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.format.FeedVocabulary;
import hu.kapcsolat.feed.format.ValueParser;
import hu.kapcsolat.feed.history.ReplacedRowRepository;
import hu.kapcsolat.feed.staging.Feed;
import hu.kapcsolat.feed.staging.RowFinding;
import hu.kapcsolat.feed.staging.RowRule;
import hu.kapcsolat.feed.staging.StagingRepository;
import hu.kapcsolat.platform.i18n.Phrase;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** The orders of bundles, with their members. */
@Component
public class BundlesFeed extends Feed {

    private final StagingRepository staging;
    private final BundleMergeRepository members;
    private final ReplacedRowRepository replaced;
    private final BundleCatalogue catalogue;

    BundlesFeed(
            FeedVocabulary words,
            StagingRepository staging,
            BundleMergeRepository members,
            ReplacedRowRepository replaced,
            BundleCatalogue catalogue) {
        super(words.layout(
                FeedType.BUNDLES,
                required("bundle_id", ValueParser::reference).key(),
                CUSTOMER,
                required("offer", words.oneOf(catalogue.codes())),
                firstDay("ordered_on"),
                optional("contract_ids", ValueParser.list(ValueParser::reference))
                        .shared(),
                lastDay("ended_on").shared(),
                optional("sponsors", ValueParser.list(ValueParser::sponsorPair)).shared()));
        this.staging = staging;
        this.members = members;
        this.replaced = replaced;
        this.catalogue = catalogue;
    }

    /** A bundle's row has nothing personal, and other customers may still be in it. */
    @Override
    public Optional<String> ownedBy(String row, String customers) {
        return Optional.empty();
    }

    @Override
    public List<RowRule> errors() {
        String listed = "SELECT s.origin, id FROM staged s, " + BundleMergeRepository.LISTED_MEMBERS;
        return List.of(
                CommonRules.endedBefore("ordered_on"),
                RowRule.query(
                        "contract_ids",
                        "import.error.no-contract",
                        listed + " WHERE id <> '' AND NOT EXISTS (SELECT 1 FROM contract WHERE contract_id = id)"),
                RowRule.query(
                        "contract_ids",
                        "import.error.listed-twice",
                        listed + " GROUP BY s.origin, id HAVING COUNT(*) > 1"),
                RowRule.query("sponsors", "import.error.not-listed", """
                SELECT s.origin, id FROM staged s,
                JSON_TABLE(CONCAT('["', REPLACE(REPLACE(s.sponsors, ':', '|'), '|', '","'), '"]'), '$[*]'
                           COLUMNS (id VARCHAR(40) CHARACTER SET ascii PATH '$')) listed
                WHERE id <> '' AND NOT FIND_IN_SET(id, CONVERT(REPLACE(IFNULL(contract_ids, ''), '|', ',') USING ascii))"""));
    }

    @Override
    public List<RowRule> notices() {
        return List.of(rows -> ordersWithoutEdition());
    }

    @Override
    public Optional<String> bundleHolders() {
        return Optional.of("SELECT customer_id FROM staged");
    }

    @Override
    public Map<String, String> followers(boolean removing) {
        return Map.of("bundle_member", "staged STRAIGHT_JOIN bundle_member t USING (bundle_id)");
    }

    @Override
    public void store(int importId, Runnable merge) {
        members.dateChanges();
        merge.run();
        members.listMembers();
        members.watch();
    }

    @Override
    public void restore(Runnable merge) {
        merge.run();
        members.watch();
    }

    @Override
    public void remove(Runnable deletion) {
        staging.deleteFrom("bundle_id", "bundle_member", "bundle_watch", "group_invitation");
        deletion.run();
    }

    /** Gives back their members to the bundles that an import changed. It returns the IDs of those that keep theirs, having been changed in the portal since. */
    public List<String> restoreMembers(int importId) {
        if (replaced.load(importId, "bundle_order") == 0) {
            return List.of();
        }
        List<String> kept = members.clearMembersOfPrevious();
        replaced.load(importId, "bundle_member");
        members.dropPreviousOfKept();
        replaced.putBack("bundle_member", List.of("position"));
        return kept;
    }

    /** An order whose members carry on earlier contracts may restart a transferred bundle, and is left out. */
    private List<RowFinding> ordersWithoutEdition() {
        return staging.findFirstRows("""
                SELECT MIN(origin), offer, ordered_on day FROM staged WHERE bundle_id NOT IN (
                    SELECT s.bundle_id FROM staged s, %s STRAIGHT_JOIN contract c ON c.contract_id = listed.id
                    WHERE replaces_contract_id IS NOT NULL)
                GROUP BY offer, ordered_on""".formatted(BundleMergeRepository.LISTED_MEMBERS)).stream()
                .filter(order -> catalogue.anyEdition(order.name()).isPresent()
                        && catalogue.edition(order.name(), order.day()).isEmpty())
                .map(order -> new RowFinding(
                        order.origin(),
                        "",
                        Phrase.of(
                                "import.notice.edition",
                                order.name(),
                                order.day().toString())))
                .toList();
    }
}
