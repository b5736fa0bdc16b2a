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
 * @param further whether it is a further bill or a credit note, beside the month's own bill
 */
public record Invoice(
        YearMonth month,
        BigDecimal net,
        @Nullable BigDecimal gross,
        @Nullable String number,
        @Nullable LocalDate dueOn,
        @Nullable LocalDate remindedOn,
        @Nullable LocalDate paidOn,
        boolean further) {
    /** A further bill's key is its number after this sign. */
    public static final String FURTHER = "#";

    /** Returns what tells it from the contract's other bills. Disputes store this. */
    public String key() {
        return further ? FURTHER + number : month.toString();
    }

    public boolean isLate(LocalDate today) {
        return remindedOn != null
                || (dueOn != null && requireNonNullElse(paidOn, today).isAfter(dueOn));
    }

    /** Where billing sends no dates, a bill counts as paid on time. */
    public boolean isPaidOnTime(LocalDate today) {
        return !isLate(today) && (paidOn != null || dueOn == null);
    }

    public Phrase label() {
        Phrase named = number == null ? Phrase.text(month) : Phrase.of("format.comma", month, number);
        return gross == null ? named : Phrase.of("format.labelled", named, Phrase.forints(gross));
    }
}
