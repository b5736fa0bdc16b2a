package hu.kapcsolat.feed.feedtype;

import static hu.kapcsolat.feed.feedtype.CommonColumns.CONTRACT;
import static hu.kapcsolat.feed.format.FeedColumn.optional;
import static hu.kapcsolat.feed.format.FeedColumn.required;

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

/** The itemised calls of a month's bill. */
@Component
class CallsFeed extends Feed {

    CallsFeed(FeedVocabulary words) {
        super(words.layout(
                FeedType.CALLS,
                required("month", DateParser::month).key(),
                CONTRACT,
                required("started_at", DateParser.MOMENT).key().personal(),
                required("called_number", ValueParser::calledNumber).key().personal(),
                required("started_at", DateParser.REPEATED_HOUR)
                        .key()
                        .storedAs("repeated_hour")
                        .personal(),
                required("seconds", NumberParser.DURATION).personal(),
                required("gross_amount", NumberParser.AMOUNT).personal(),
                optional("destination", ValueParser.text(100)).personal()));
    }

    @Override
    public Optional<String> ownedBy(String row, String customers) {
        return byContract(row, customers);
    }

    @Override
    public List<RowRule> errors() {
        return List.of(RowRule.where(
                "started_at",
                "import.error.other-month",
                "LEFT(started_at, 10), LEFT(month, 7)",
                "started_at >= month + INTERVAL 2 MONTH OR started_at < month - INTERVAL 1 YEAR"));
    }

    /** Calls are compared only within the months that are staged. */
    @Override
    public String expectedIfComplete() {
        return "t.month IN (SELECT DISTINCT month FROM staged)";
    }
}
