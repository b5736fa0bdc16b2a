package hu.kapcsolat.feed.feedtype;

import static hu.kapcsolat.feed.feedtype.CommonColumns.lastDay;
import static hu.kapcsolat.feed.format.FeedColumn.optional;
import static hu.kapcsolat.feed.format.FeedColumn.required;

import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.feed.format.DateParser;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.format.FeedVocabulary;
import hu.kapcsolat.feed.format.NumberParser;
import hu.kapcsolat.feed.format.ValueParser;
import hu.kapcsolat.feed.staging.Feed;
import hu.kapcsolat.feed.staging.RowRule;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.redemption.Delivery;
import hu.kapcsolat.loyalty.redemption.RewardOffer;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** What the operator sells for points. */
@Component
class OffersFeed extends Feed {

    OffersFeed(FeedVocabulary words) {
        super(words.layout(
                FeedType.OFFERS,
                required("offer_id", ValueParser::reference).key(),
                required("name_hu", ValueParser.text(200)).shared(),
                optional("name_en", ValueParser.text(200)).shared(),
                required("points", NumberParser.countUpTo(999_999_999)).shared(),
                required("from", DateParser::day).storedAs("first_day").shared(),
                lastDay("until").storedAs("last_day").shared(),
                optional("description_hu", ValueParser.text(2000)).shared(),
                optional("description_en", ValueParser.text(2000)).shared(),
                optional("picture", ValueParser.text(RewardOffer.LONGEST_PICTURE_NAME))
                        .shared(),
                optional("lowest_level", words.oneOf(Level.GOLD, Level.PLATINUM))
                        .shared(),
                optional("stock", NumberParser.countUpTo(999_999_999)).shared(),
                optional("per_account", NumberParser.countUpTo(999_999)).shared(),
                optional("service", words.oneOf(ServiceType.values())).shared(),
                optional("delivery", words.oneOf(Delivery.values())).shared()));
    }

    @Override
    public Optional<String> ownedBy(String row, String customers) {
        return Optional.empty();
    }

    @Override
    public List<RowRule> errors() {
        return List.of(
                CommonRules.UNTIL_BEFORE_FROM, RowRule.where("points", "import.error.free", "points", "points = 0"));
    }

    @Override
    public List<RowRule> dependants() {
        return List.of(RowRule.where(
                "offer_id",
                "removal.error.sold",
                "offer_id",
                "offer_id IN (SELECT CONVERT(offer_id USING ascii) FROM redemption)"));
    }

    /** One that was made in the back office is in no feed. */
    @Override
    public String expectedIfComplete() {
        return "t.added_by IS NOT NULL";
    }
}
