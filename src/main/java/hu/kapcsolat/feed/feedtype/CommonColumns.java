package hu.kapcsolat.feed.feedtype;

import static hu.kapcsolat.feed.format.FeedColumn.optional;
import static hu.kapcsolat.feed.format.FeedColumn.required;

import hu.kapcsolat.feed.format.DateParser;
import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.format.Placeholders;
import hu.kapcsolat.feed.format.ValueParser;

/** The columns that several feeds have. */
final class CommonColumns {

    static final FeedColumn CUSTOMER =
            required("customer_id", ValueParser::customerId).in(FeedType.CUSTOMERS);
    static final FeedColumn CONTRACT = required("contract_id", ValueParser::reference)
            .in(FeedType.CONTRACTS)
            .key();

    /** It is empty for the home services. */
    static final FeedColumn UNIT = optional("contract_id", ValueParser::reference)
            .in(FeedType.CONTRACTS)
            .key();

    static final FeedColumn VALID_FROM = day("valid_from").as(FeedColumn.Role.VALID_FROM);

    private CommonColumns() {}

    static FeedColumn day(String name) {
        return optional(name, DateParser::day).unless(Placeholders::isDay);
    }

    static FeedColumn firstDay(String name) {
        return required(name, DateParser::day).unless(Placeholders::isDay);
    }

    /** A far-off one stays, since it means that there is no end. */
    static FeedColumn lastDay(String name) {
        return optional(name, DateParser::day).unless(Placeholders::isEarlyDay);
    }
}
