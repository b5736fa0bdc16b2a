package hu.kapcsolat.customer.billing;

import static java.util.Comparator.comparing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Sets a contract's credit notes against its bills of the same month, since billing does not say which bill a note is for. */
final class CreditNotes {
    private CreditNotes() {}

    /** A note cancels the bill of the same amount. Any other goes to the unpaid bills first. */
    static List<Invoice> applyTo(List<Invoice> invoices) {
        List<Invoice> bills = new ArrayList<>(invoices);
        List<Invoice> partial = new ArrayList<>();
        for (Invoice note : invoices.stream().filter(Invoice::isCreditNote).toList()) {
            billsFor(note, bills).stream()
                    .filter(bill -> bill.credited().signum() == 0
                            && bill.net().add(note.net()).signum() == 0)
                    .findFirst()
                    .ifPresentOrElse(
                            bill -> bills.set(bills.indexOf(bill), bill.creditedWith(bill.amount())),
                            () -> partial.add(note));
        }
        for (Invoice note : partial) {
            BigDecimal rest = note.amount().negate();
            for (Invoice bill : billsFor(note, bills)) {
                BigDecimal taken = rest.min(bill.left());
                bills.set(bills.indexOf(bill), bill.creditedWith(taken));
                rest = rest.subtract(taken);
            }
        }
        return bills;
    }

    private static List<Invoice> billsFor(Invoice note, List<Invoice> bills) {
        return bills.stream()
                .filter(bill -> bill.month().equals(note.month()) && bill.left().signum() > 0)
                .sorted(comparing(bill -> !bill.isUnpaid()))
                .toList();
    }
}
