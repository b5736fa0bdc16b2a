package hu.kapcsolat.servicedesk.requesttype;

import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.bundle.pricing.ContractFee;
import hu.kapcsolat.customer.billing.Call;
import hu.kapcsolat.customer.billing.Invoice;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** A bill with the disputes about it, and what they do to its payment (13.4). */
public record DisputedBill(Invoice invoice, List<ServiceRequest> disputes) {
    static final String TYPE = "dispute";

    /** The requests are the contract's, of any type. */
    public static DisputedBill among(Invoice invoice, List<ServiceRequest> requests) {
        return new DisputedBill(
                invoice,
                requests.stream()
                        .filter(request -> request.type().equals(TYPE)
                                && BillDispute.Details.of(request).invoice().equals(invoice.key()))
                        .toList());
    }

    /** A bill can be disputed for a year from its payment or, while it is unpaid, from its due date. */
    public static boolean isInTime(Invoice bill, LocalDate today) {
        return !today.isAfter(yearStart(bill).plusYears(1));
    }

    /** A bill with neither date gets the latest likely due date, so that nobody is refused too soon. */
    private static LocalDate yearStart(Invoice bill) {
        return bill.paidOn() != null
                ? bill.paidOn()
                : requireNonNullElse(bill.dueOn(), bill.month().plusMonths(1).atEndOfMonth());
    }

    /** Returns the day to which a dispute has moved its item's due date, if one has. */
    public Optional<LocalDate> movedDueOn() {
        return disputes.stream()
                .flatMap(dispute ->
                        Stream.ofNullable(BillDispute.Findings.of(dispute).newDueOn()))
                .max(naturalOrder());
    }

    /** Returns what disputes have won while it was unpaid, and so have settled. */
    public long setOff() {
        return disputes.stream()
                .mapToLong(dispute -> BillDispute.Findings.of(dispute).setOff())
                .sum();
    }

    /** Returns what is still to be paid, whether or not it is due. */
    public BigDecimal owed() {
        return invoice.isUnpaid()
                ? ContractFee.whole(invoice.left())
                        .subtract(BigDecimal.valueOf(setOff()))
                        .max(BigDecimal.ZERO)
                : BigDecimal.ZERO;
    }

    /** Returns what is owed past its due date, less what a dispute has put off. Without a gross amount it is unknown. */
    public Optional<BigDecimal> overdueOn(LocalDate day) {
        if (invoice.gross() == null || !invoice.isUnpaid() || !day.isAfter(requireNonNull(invoice.dueOn()))) {
            return Optional.empty();
        }
        BigDecimal overdue = owed().subtract(BigDecimal.valueOf(
                disputes.stream().mapToLong(dispute -> putOff(dispute, day)).sum()));
        return overdue.signum() > 0 ? Optional.of(overdue) : Optional.empty();
    }

    /** Returns what credit notes and earlier disputes have left of it, or nothing if there is no limit. */
    OptionalLong stillDisputable() {
        // A credit note is disputed for being too small, so its own amount is no limit.
        if (invoice.gross() == null || (invoice.further() && invoice.isCreditNote())) {
            return OptionalLong.empty();
        }
        long upheld = disputes.stream()
                .mapToLong(other -> BillDispute.Findings.of(other).inAll())
                .sum();
        return OptionalLong.of(Math.max(0, ContractFee.whole(invoice.left()).longValue() - upheld));
    }

    /** Returns the reference of the open or upheld dispute that has each call, by its {@link Call#description}. */
    public Map<String, String> markedCalls() {
        Map<String, String> marked = new HashMap<>();
        disputes.stream()
                .filter(dispute -> dispute.isOpen() || dispute.isResolved(TYPE))
                .forEach(dispute -> Stream.ofNullable(
                                BillDispute.Details.of(dispute).calls())
                        .flatMap(calls -> Stream.of(calls.split("\\|", -1)))
                        .forEach(call -> marked.put(call, dispute.reference())));
        return marked;
    }

    private static long putOff(ServiceRequest dispute, LocalDate day) {
        BillDispute.Details asked = BillDispute.Details.of(dispute);
        BillDispute.Findings found = BillDispute.Findings.of(dispute);
        boolean putOff =
                dispute.isOpen() ? asked.dueOn() != null : found.newDueOn() != null && !day.isAfter(found.newDueOn());
        return putOff ? asked.amount() - found.inAll() : 0;
    }
}
