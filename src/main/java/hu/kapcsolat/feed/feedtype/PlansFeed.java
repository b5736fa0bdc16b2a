package hu.kapcsolat.feed.feedtype;

import static hu.kapcsolat.feed.feedtype.CommonColumns.CONTRACT;
import static hu.kapcsolat.feed.feedtype.CommonColumns.lastDay;
import static hu.kapcsolat.feed.format.FeedColumn.optional;
import static hu.kapcsolat.feed.format.FeedColumn.required;
import static hu.kapcsolat.feed.staging.StagingRepository.HOME_SERVICES;

import hu.kapcsolat.bundle.edition.BundleCatalogue;
import hu.kapcsolat.customer.contract.PlanNames;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.feed.format.DateParser;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.format.FeedVocabulary;
import hu.kapcsolat.feed.format.ImportReport;
import hu.kapcsolat.feed.format.KeywordMatcher;
import hu.kapcsolat.feed.format.NumberParser;
import hu.kapcsolat.feed.format.ValueParser;
import hu.kapcsolat.feed.staging.Feed;
import hu.kapcsolat.feed.staging.PastView;
import hu.kapcsolat.feed.staging.RowFinding;
import hu.kapcsolat.feed.staging.RowRule;
import hu.kapcsolat.feed.staging.StagingRepository;
import hu.kapcsolat.loyalty.scoring.PlanBonusCatalogue;
import hu.kapcsolat.platform.i18n.Phrase;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Each contract's plan and fee, from a day on. */
@Component
class PlansFeed extends Feed {

    private final StagingRepository staging;
    private final PlanBonusCatalogue bonuses;
    private final BundleCatalogue catalogue;
    private final PlanNames names;

    PlansFeed(
            FeedVocabulary words,
            StagingRepository staging,
            PlanBonusCatalogue bonuses,
            BundleCatalogue catalogue,
            PlanNames names) {
        super(words.layout(
                FeedType.PLANS,
                CONTRACT,
                required("since", DateParser::day).key(),
                required("plan", ValueParser.text(200)).shared(),
                optional("options", ValueParser.list(UnaryOperator.identity())).shared(),
                required("monthly_fee", NumberParser.FEE).shared(),
                optional("term_discount", NumberParser.FEE).shared(),
                lastDay("term_ends_on").shared()));
        this.staging = staging;
        this.bonuses = bonuses;
        this.catalogue = catalogue;
        this.names = names;
    }

    @Override
    public Optional<String> ownedBy(String row, String customers) {
        return byContract(row, customers);
    }

    @Override
    public List<RowRule> notices() {
        return List.of(rows -> unlistedPlans());
    }

    @Override
    public Optional<PastView> pastView() {
        return Optional.of(
                PastView.ofContract(
                        "IF(#.since <= :end, #.plan, NULL)",
                        "(u.service IN " + HOME_SERVICES
                                + " OR EXISTS (SELECT 1 FROM campaign WHERE started AND plans <> '' AND first_month <= :end))"));
    }

    @Override
    public Optional<String> bundleHolders() {
        return Optional.of("SELECT customer_id FROM staged JOIN contract USING (contract_id)");
    }

    @Override
    public void store(int importId, Runnable merge) {
        merge.run();
        carryMovedTermEnds(importId);
    }

    private List<RowFinding> unlistedPlans() {
        List<String> known = Stream.concat(
                        Arrays.stream(ServiceType.values()).flatMap(service -> catalogue.plansOf(service).stream()),
                        bonuses.plans().stream())
                .toList();
        return staging.findFirstRows("SELECT MIN(origin), plan, MIN(since) day FROM staged GROUP BY plan").stream()
                .filter(row -> !names.listed(row.name(), known))
                .map(row -> new RowFinding(
                        row.origin(),
                        "",
                        Phrase.of(
                                "import.notice.plan",
                                ImportReport.quoted(row.name()),
                                KeywordMatcher.suggestion(row.name(), known))))
                .toList();
    }

    /** A new plan row that repeats a term's end brings no new value, so a suspension's extension stands. */
    private void carryMovedTermEnds(int importId) {
        String repeating = """
                staged s STRAIGHT_JOIN contract_plan p ON p.contract_id = s.contract_id AND p.since = s.since AND p.added_by = ?
                STRAIGHT_JOIN contract_plan earlier ON earlier.contract_id = s.contract_id AND earlier.since < s.since
                STRAIGHT_JOIN fed_row f ON f.table_name = 'contract_plan' AND f.row_key = CONCAT(earlier.contract_id, '|', earlier.since)
                    AND JSON_VALUE(f.content, '$.term_ends_on') = CAST(s.term_ends_on AS CHAR)""";
        staging.update("UPDATE " + repeating + " SET p.term_ends_on = earlier.term_ends_on", importId);
        staging.update("""
                INSERT IGNORE INTO fed_row (table_name, row_key, customer_id, content)
                SELECT f.table_name, CONCAT(p.contract_id, '|', p.since), f.customer_id, JSON_OBJECT('term_ends_on', s.term_ends_on) FROM\s""" + repeating, importId);
    }
}
