package hu.kapcsolat.feed.feedtype;

import static hu.kapcsolat.feed.feedtype.CommonColumns.CUSTOMER;
import static hu.kapcsolat.feed.feedtype.CommonColumns.UNIT;
import static hu.kapcsolat.feed.feedtype.CommonColumns.firstDay;
import static hu.kapcsolat.feed.format.FeedColumn.required;

import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.format.FeedVocabulary;
import hu.kapcsolat.feed.format.NumberParser;
import hu.kapcsolat.feed.staging.Feed;
import hu.kapcsolat.feed.staging.PastView;
import hu.kapcsolat.feed.staging.RowRule;
import hu.kapcsolat.platform.time.Today;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** The points that customers bring from an earlier system. */
@Component
class PointsFeed extends Feed {

    private final OpeningStateImporter openingState;
    private final Today today;

    PointsFeed(FeedVocabulary words, OpeningStateImporter openingState, Today today) {
        super(words.layout(
                FeedType.POINTS,
                CUSTOMER.key(),
                UNIT,
                firstDay("credited_on").key(),
                required("points", NumberParser.BALANCE)));
        this.openingState = openingState;
        this.today = today;
    }

    @Override
    public Optional<String> ownedBy(String row, String customers) {
        return byCustomer(row, customers);
    }

    @Override
    public List<RowRule> errors() {
        return CommonRules.ofOpeningState("credited_on", today.date());
    }

    /** Finds the points that cover a month which a close has credited to their unit. */
    @Override
    public List<RowRule> notices() {
        return List.of(RowRule.where(
                "credited_on",
                "import.notice.credited-twice",
                "LEFT(%s, 7)".formatted(StagedOpeningRepository.MONTH_EARNED),
                """
                points > 0 AND EXISTS (SELECT 1 FROM closed_month m STRAIGHT_JOIN score u ON u.month = m.month
                                       WHERE u.customer_id = s.customer_id AND u.contract_id = s.contract_id
                                         AND outcome = 'credited' AND m.month <= %s)""".formatted(StagedOpeningRepository.MONTH_EARNED)));
    }

    @Override
    public Optional<PastView> pastView() {
        return Optional.of(PastView.ofUnit("#.points"));
    }

    @Override
    public void store(int importId, Runnable merge) {
        restore(merge);
    }

    @Override
    public void restore(Runnable merge) {
        merge.run();
        openingState.afterChangingPoints();
    }

    @Override
    public void remove(Runnable deletion) {
        restore(deletion);
    }
}
