package hu.kapcsolat.servicedesk.bill;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import hu.kapcsolat.customer.billing.Invoice;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.directory.CustomerScope;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.Link;
import hu.kapcsolat.servicedesk.requesttype.DisputedBill;
import java.net.URLEncoder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A contract's bill, as it stands on a day. */
record Bill(Contract contract, DisputedBill disputed, LocalDate today) {

    /**
     * A bill as its page shows it.
     *
     * @param tone the CSS class that colours its status
     * @param calls the address of its itemised calls, if it has any
     */
    public record Row(
            Phrase name,
            Phrase amount,
            @Nullable Phrase status,
            String tone,
            List<Phrase> facts,
            @Nullable String calls,
            List<Link> links) {}

    Row row(CustomerScope scope, boolean itemised, boolean disputable) {
        List<Link> links = new ArrayList<>();
        disputed.disputes()
                .forEach(dispute -> links.add(new Link(
                        scope.request(dispute.reference()),
                        Phrase.of("request.news.subject", dispute.title(), dispute.reference()))));
        if (DisputedBill.isInTime(invoice(), today) && !invoice().isCancelled() && disputable) {
            links.add(new Link(
                    scope.page("/services/" + contract.slug() + "/dispute?invoice="
                            + URLEncoder.encode(invoice().key(), UTF_8)),
                    Phrase.of("bill.dispute")));
        }
        String calls = scope.page("/bills/" + contract.slug() + "/" + invoice().month() + "/calls");
        return new Row(
                contract.label(),
                amount(),
                status(),
                tone(),
                facts(),
                itemised && !invoice().further() ? calls : null,
                links);
    }

    Invoice invoice() {
        return disputed.invoice();
    }

    /** Returns the gross amount, or the net one where billing has sent no other. */
    private Phrase amount() {
        return invoice().gross() == null
                ? Phrase.of("line.net", invoice().net())
                : Phrase.forints(invoice().gross());
    }

    /** Returns null where billing has told nothing of its payment. */
    private @Nullable Phrase status() {
        Invoice invoice = invoice();
        if (invoice.isCreditNote()) {
            return Phrase.of("bill.credit-note");
        }
        if (invoice.isCancelled()) {
            return Phrase.of("bill.cancelled");
        }
        if (invoice.paidOn() != null) {
            return Phrase.of("bill.paid");
        }
        return !invoice.isUnpaid()
                ? null
                : Phrase.of(isSettled() ? "bill.settled" : isOverdue() ? "bill.overdue" : "bill.unpaid");
    }

    private String tone() {
        return isSettled() ? "active" : isOverdue() ? "overdue" : "pending";
    }

    private boolean isSettled() {
        return disputed.owed().signum() == 0;
    }

    /** Returns its number and its dates, in words. */
    private List<Phrase> facts() {
        Invoice invoice = invoice();
        return Stream.of(
                        Optional.ofNullable(invoice.number()).map(number -> Phrase.of("bill.number", number)),
                        Optional.ofNullable(invoice.dueOn()).map(day -> Phrase.of("line.payable", day)),
                        disputed.movedDueOn().map(day -> Phrase.of("bill.due-moved", day)),
                        Optional.ofNullable(invoice.paidOn()).map(day -> Phrase.of("line.paid", day)),
                        Optional.of(invoice.credited())
                                .filter(sum -> sum.signum() > 0)
                                .map(sum -> Phrase.of("bill.credited", Phrase.forints(sum))),
                        Optional.of(disputed.setOff())
                                .filter(sum -> sum > 0)
                                .map(sum -> Phrase.of("bill.set-off", sum)),
                        Optional.of(disputed.owed())
                                .filter(sum ->
                                        sum.signum() > 0 && (invoice.credited().signum() > 0 || disputed.setOff() > 0))
                                .map(sum -> Phrase.of("bill.left", Phrase.forints(sum))))
                .flatMap(Optional::stream)
                .toList();
    }

    private boolean isOverdue() {
        return invoice().gross() == null
                ? invoice().isUnpaid() && today.isAfter(requireNonNull(invoice().dueOn()))
                : disputed.overdueOn(today).isPresent();
    }
}
