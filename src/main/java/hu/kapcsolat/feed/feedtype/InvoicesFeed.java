package hu.kapcsolat.feed.feedtype;

import static hu.kapcsolat.feed.feedtype.CommonColumns.CONTRACT;
import static hu.kapcsolat.feed.format.FeedColumn.required;

import hu.kapcsolat.customer.billing.Invoice;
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

/** A month's further bills and credit notes. */
@Component
class InvoicesFeed extends AbstractBillFeed {

    InvoicesFeed(FeedVocabulary words, BilledMonthRepository months, Today today) {
        super(
                words,
                FeedType.INVOICES,
                months,
                today,
                CONTRACT,
                required("invoice_number", ValueParser.text(60)).key(),
                required("month", DateParser::month));
    }

    @Override
    public List<RowRule> errors() {
        return List.of(sameBillIn("staged s STRAIGHT_JOIN charge t", FeedType.CHARGES));
    }

    @Override
    public List<RowRule> dependants() {
        return List.of(disputed("CONCAT('" + Invoice.FURTHER + "', s.invoice_number)"));
    }

    @Override
    public List<RowRule> notices() {
        return notices(false);
    }

    @Override
    public Optional<PastView> pastView() {
        return Optional.of(PastView.ofContract(SEEN, "TRUE"));
    }
}
