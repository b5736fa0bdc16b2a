package hu.kapcsolat.feed.feedtype;

import static hu.kapcsolat.feed.feedtype.CommonColumns.CUSTOMER;
import static hu.kapcsolat.feed.feedtype.CommonColumns.UNIT;
import static hu.kapcsolat.feed.format.FeedColumn.required;

import hu.kapcsolat.feed.applying.PastChangeRepository;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.format.FeedVocabulary;
import hu.kapcsolat.feed.format.NumberParser;
import hu.kapcsolat.feed.format.ValueParser;
import hu.kapcsolat.feed.staging.Feed;
import hu.kapcsolat.feed.staging.RowRule;
import hu.kapcsolat.feed.staging.StagingRepository;
import hu.kapcsolat.loyalty.adjustment.BonusService;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** One-off points, each with its reason. */
@Component
class BonusesFeed extends Feed {
    /** This is also the most that staff can give at a time. */
    private static final int MOST_POINTS = 100_000;

    private final StagingRepository staging;
    private final BonusService bonuses;
    private final PastChangeRepository pastChanges;

    BonusesFeed(
            FeedVocabulary words, StagingRepository staging, BonusService bonuses, PastChangeRepository pastChanges) {
        super(words.layout(
                FeedType.BONUSES,
                CUSTOMER.key(),
                required("bonus_id", ValueParser::reference).key(),
                UNIT,
                required("points", NumberParser.countUpTo(MOST_POINTS)),
                required("reason", ValueParser.text(300)).personal()));
        this.staging = staging;
        this.bonuses = bonuses;
        this.pastChanges = pastChanges;
    }

    @Override
    public Optional<String> ownedBy(String row, String customers) {
        return byCustomer(row, customers);
    }

    @Override
    public List<RowRule> errors() {
        return List.of(
                RowRule.where("points", "import.error.no-points", "points", "points = 0"),
                RowRule.where(
                        "customer_id",
                        "import.error.no-account",
                        "customer_id",
                        "NOT EXISTS (SELECT 1 FROM contract c WHERE c.customer_id = s.customer_id)"),
                RowRule.query(
                        "contract_id",
                        "import.error.not-theirs",
                        "SELECT s.origin, s.contract_id FROM staged s STRAIGHT_JOIN contract c USING (contract_id) WHERE c.customer_id <> s.customer_id"),
                // The same bonus under another contract is more likely a correction than a second gift.
                RowRule.query("contract_id", "import.error.bonus-again", """
                SELECT DISTINCT s.origin, s.bonus_id FROM staged s STRAIGHT_JOIN bonus other USING (customer_id, bonus_id)
                WHERE other.contract_id <> s.contract_id AND NOT EXISTS (SELECT 1 FROM bonus t
                    WHERE t.customer_id = s.customer_id AND t.bonus_id = s.bonus_id AND t.contract_id = s.contract_id)"""));
    }

    @Override
    public List<RowRule> notices() {
        return List.of(CommonRules.underFramework("customer_id"));
    }

    @Override
    public void store(int importId, Runnable merge) {
        restore(merge);
    }

    @Override
    public void restore(Runnable merge) {
        merge.run();
        staging.forEachChunk("customer_id", ids -> pastChanges.record(bonuses.settle(ids)));
    }

    @Override
    public void remove(Runnable deletion) {
        restore(deletion);
    }
}
