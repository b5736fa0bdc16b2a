package hu.kapcsolat.customer.billing;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.platform.i18n.Phrase;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * A contract's bill for a month, with what billing has told of its payment.
 *
 * @param paymentReported whether billing has said if it is paid; until then a missing payment means nothing
 * @param further whether it is a further bill or a credit note, beside the month's own bill
 * @param credited what the month's credit notes take off its {@link #amount}
 */
public record Invoice(
        YearMonth month,
        BigDecimal net,
        @Nullable BigDecimal gross,
        @Nullable String number,
        @Nullable LocalDate dueOn,
        @Nullable LocalDate remindedOn,
        @Nullable LocalDate paidOn,
        boolean paymentReported,
        boolean further,
        BigDecimal credited) {
    /** A further bill's key is its number after this sign. */
    public static final String FURTHER = "#";

    /** Returns what tells it from the contract's other bills. Disputes store this. */
    public String key() {
        return further ? FURTHER + number : month.toString();
    }

    /** Whether billing has said that it is still to be paid. A reminder says so too. */
    public boolean isUnpaid() {
        return paidOn == null && dueOn != null && (paymentReported || remindedOn != null) && left().signum() > 0;
    }

    /** Returns the gross amount, or the net one where billing has sent no other. */
    public BigDecimal amount() {
        return requireNonNullElse(gross, net);
    }

    /** Returns what its credit notes leave of it. */
    public BigDecimal left() {
        return amount().subtract(credited);
    }

    public boolean isCreditNote() {
        return net.signum() < 0;
    }

    public boolean isCancelled() {
        return credited.signum() > 0 && left().signum() == 0;
    }

    Invoice creditedWith(BigDecimal more) {
        return new Invoice(
                month, net, gross, number, dueOn, remindedOn, paidOn, paymentReported, further, credited.add(more));
    }

    public boolean isLate(LocalDate today) {
        LocalDate openUntil = isUnpaid() ? today : paidOn;
        return remindedOn != null || (dueOn != null && openUntil != null && openUntil.isAfter(dueOn));
    }

    /** Where billing says nothing of its payment, a bill counts as paid on time. */
    public boolean isPaidOnTime(LocalDate today) {
        return !isLate(today) && !isUnpaid();
    }

    public Phrase label() {
        Phrase named = number == null ? Phrase.text(month) : Phrase.of("format.comma", month, number);
        return gross == null ? named : Phrase.of("format.labelled", named, Phrase.forints(gross));
    }
}
