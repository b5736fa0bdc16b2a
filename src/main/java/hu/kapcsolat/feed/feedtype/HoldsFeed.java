package hu.kapcsolat.feed.feedtype;

import static hu.kapcsolat.feed.feedtype.CommonColumns.CONTRACT;
import static hu.kapcsolat.feed.feedtype.CommonColumns.firstDay;
import static hu.kapcsolat.feed.feedtype.CommonColumns.lastDay;
import static hu.kapcsolat.feed.format.FeedColumn.optional;
import static hu.kapcsolat.feed.format.FeedColumn.required;

import hu.kapcsolat.customer.contract.HoldReason;
import hu.kapcsolat.customer.contract.HoldType;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.format.FeedVocabulary;
import hu.kapcsolat.feed.staging.Feed;
import hu.kapcsolat.feed.staging.PastView;
import hu.kapcsolat.feed.staging.RowRule;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** The periods in which a contract is overdue, over its limit, restricted or suspended. */
@Component
class HoldsFeed extends Feed {

    HoldsFeed(FeedVocabulary words) {
        super(words.layout(
                FeedType.HOLDS,
                CONTRACT,
                required("kind", words.oneOf(HoldType.values())).key(),
                firstDay("from").storedAs("first_day").key(),
                lastDay("until").storedAs("last_day").shared(),
                optional("reason", words.oneOf(HoldReason.values())).shared()));
    }

    @Override
    public Optional<String> ownedBy(String row, String customers) {
        return byContract(row, customers);
    }

    @Override
    public List<RowRule> errors() {
        return List.of(CommonRules.UNTIL_BEFORE_FROM);
    }

    /** A debt affects every unit of its customer ID. */
    @Override
    public Optional<PastView> pastView() {
        return Optional.of(new PastView("""
                IF(#.first_day <= :end, CONCAT(IF(#.last_day < :end, #.last_day, 'open'),
                                               #.kind = 'suspended' AND IFNULL(#.reason, 'requested') = 'requested'), NULL)""", List.of(PastView.unitOf("u") + """
                %1$s STRAIGHT_JOIN contract c ON c.contract_id = s.contract_id
                STRAIGHT_JOIN contract u ON u.customer_id = c.customer_id
                                        AND (s.kind IN ('overdue', 'over_limit') OR u.contract_id = c.contract_id)
                WHERE %2$s""")));
    }

    @Override
    public Optional<String> bundleHolders() {
        return Optional.of("SELECT customer_id FROM staged JOIN contract USING (contract_id)");
    }
}
