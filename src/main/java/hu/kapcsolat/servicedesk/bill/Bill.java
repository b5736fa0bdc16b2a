package hu.kapcsolat.servicedesk.bill;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.customer.billing.Invoice;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.servicedesk.requesttype.DisputedBill;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One bill as its page shows it. */
public record Bill(Contract contract, DisputedBill disputed, boolean itemised, LocalDate today) {
    public Invoice invoice() {
        return disputed.invoice();
    }

    /** Returns the gross amount, or the net one where billing has sent no other. */
    public Phrase amount() {
        return invoice().gross() == null
                ? Phrase.of("line.net", invoice().net())
                : Phrase.forints(invoice().gross());
    }

    /** Returns null where billing has told nothing of its payment. */
    public @Nullable Phrase status() {
        Invoice invoice = invoice();
        if (invoice.net().signum() < 0) {
            return Phrase.of("bill.credit-note");
        }
        if (invoice.paidOn() != null) {
            return Phrase.of("bill.paid");
        }
        return invoice.isUnpaid() ? Phrase.of(isOverdue() ? "bill.overdue" : "bill.unpaid") : null;
    }

    /** Returns the CSS class that colours its status tag. */
    public String tone() {
        return invoice().paidOn() != null || invoice().net().signum() < 0
                ? "active"
                : isOverdue() ? "overdue" : "pending";
    }

    /** Returns its number and its dates, in words. */
    public List<Phrase> facts() {
        Invoice invoice = invoice();
        return Stream.of(
                        Optional.ofNullable(invoice.number()).map(number -> Phrase.of("bill.number", number)),
                        Optional.ofNullable(invoice.dueOn()).map(day -> Phrase.of("line.payable", day)),
                        disputed.movedDueOn().map(day -> Phrase.of("bill.due-moved", day)),
                        Optional.ofNullable(invoice.paidOn()).map(day -> Phrase.of("line.paid", day)))
                .flatMap(Optional::stream)
                .toList();
    }

    public boolean isDisputable() {
        return DisputedBill.isInTime(invoice(), today);
    }

    BigDecimal charted() {
        return requireNonNullElse(invoice().gross(), invoice().net());
    }

    private boolean isOverdue() {
        return invoice().gross() == null
                ? invoice().isUnpaid() && today.isAfter(requireNonNull(invoice().dueOn()))
                : disputed.overdueOn(today).isPresent();
    }
}
