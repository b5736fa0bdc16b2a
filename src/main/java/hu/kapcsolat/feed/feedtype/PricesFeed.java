package hu.kapcsolat.feed.feedtype;

import static hu.kapcsolat.feed.feedtype.CommonColumns.lastDay;
import static hu.kapcsolat.feed.format.FeedColumn.optional;
import static hu.kapcsolat.feed.format.FeedColumn.required;

import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.directory.CustomerType;
import hu.kapcsolat.feed.format.DateParser;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.format.FeedVocabulary;
import hu.kapcsolat.feed.format.NumberParser;
import hu.kapcsolat.feed.format.ValueParser;
import hu.kapcsolat.feed.staging.Feed;
import hu.kapcsolat.feed.staging.RowRule;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** The plans that can be ordered, with their list prices. */
@Component
class PricesFeed extends Feed {

    PricesFeed(FeedVocabulary words) {
        super(words.layout(
                FeedType.PRICES,
                required("service", words.oneOf(ServiceType.values())).key(),
                required("plan", ValueParser.text(200)).key(),
                required("from", DateParser::day).storedAs("first_day").key(),
                required("monthly_fee", NumberParser.FEE),
                lastDay("until").storedAs("last_day"),
                optional("kind", words.oneOf(CustomerType.values()))));
    }

    @Override
    public Optional<String> ownedBy(String row, String customers) {
        return Optional.empty();
    }

    @Override
    public List<RowRule> errors() {
        return List.of(CommonRules.UNTIL_BEFORE_FROM);
    }
}
