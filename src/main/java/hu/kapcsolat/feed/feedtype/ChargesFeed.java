package hu.kapcsolat.feed.feedtype;

import static hu.kapcsolat.feed.feedtype.CommonColumns.CONTRACT;
import static hu.kapcsolat.feed.format.FeedColumn.optional;
import static hu.kapcsolat.feed.format.FeedColumn.required;

import hu.kapcsolat.feed.format.DateParser;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.format.FeedVocabulary;
import hu.kapcsolat.feed.format.ValueParser;
import hu.kapcsolat.feed.staging.PastView;
import hu.kapcsolat.feed.staging.RowRule;
import hu.kapcsolat.platform.time.Today;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Each contract's own bill for a month. */
@Component
class ChargesFeed extends AbstractBillFeed {

    ChargesFeed(FeedVocabulary words, BilledMonthRepository months, Today today) {
        super(
                words,
                FeedType.CHARGES,
                months,
                today,
                required("month", DateParser::month).key(),
                CONTRACT,
                optional("invoice_number", ValueParser.text(60)));
    }

    @Override
    public List<RowRule> errors() {
        return List.of(sameBillIn("invoice t STRAIGHT_JOIN staged s", FeedType.INVOICES));
    }

    @Override
    public List<RowRule> dependants() {
        return List.of(disputed("LEFT(s.month, 7)"));
    }

    /** A bill with another number is more likely a further one than a correction. */
    @Override
    public List<RowRule> slips(boolean amongStaged) {
        return List.of(RowRule.query("invoice_number", "import.slip.replaced-bill", """
                SELECT s.origin, s.invoice_number, s.net_amount, t.invoice_number, t.net_amount
                FROM staged s STRAIGHT_JOIN %s t USING (month, contract_id) WHERE s.invoice_number <> t.invoice_number AND %s""".formatted(
                        amongStaged ? "staged" : "charge",
                        amongStaged ? "t.origin < s.origin" : "s.month <= (SELECT MAX(month) FROM charge)")));
    }

    @Override
    public List<RowRule> notices() {
        return notices(true);
    }

    @Override
    public Optional<PastView> pastView() {
        return Optional.of(PastView.ofContract(SEEN, "s.month BETWEEN :start AND :end"));
    }
}
