package hu.kapcsolat.servicedesk.requesttype;

import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import hu.kapcsolat.bundle.pricing.ContractFee;
import hu.kapcsolat.customer.billing.Call;
import hu.kapcsolat.customer.billing.Invoice;
import hu.kapcsolat.servicedesk.request.RequestState;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
    static LocalDate yearStart(Invoice bill) {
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

    /**
     * Returns what is overdue: the unpaid amount, less what has been upheld and what a dispute has put off. Without a
     * gross amount it is unknown.
     */
    public Optional<BigDecimal> overdueOn(LocalDate day) {
        if (invoice.gross() == null || !invoice.isUnpaid() || !day.isAfter(requireNonNull(invoice.dueOn()))) {
            return Optional.empty();
        }
        BigDecimal overdue = ContractFee.whole(invoice.gross())
                .subtract(BigDecimal.valueOf(disputes.stream()
                        .mapToLong(dispute -> notDue(dispute, day))
                        .sum()));
        return overdue.signum() > 0 ? Optional.of(overdue) : Optional.empty();
    }

    /**
     * Returns the calls that a dispute which has not been withdrawn has marked, as {@link Call#description} gives them.
     */
    public Set<String> markedCalls() {
        return disputes.stream()
                .filter(dispute -> dispute.state() != RequestState.WITHDRAWN)
                .flatMap(dispute ->
                        Stream.ofNullable(BillDispute.Details.of(dispute).calls()))
                .flatMap(calls -> Stream.of(calls.split("\\|", -1)))
                .collect(toSet());
    }

    private static long notDue(ServiceRequest dispute, LocalDate day) {
        BillDispute.Details asked = BillDispute.Details.of(dispute);
        BillDispute.Findings found = BillDispute.Findings.of(dispute);
        boolean putOff =
                dispute.isOpen() ? asked.dueOn() != null : found.newDueOn() != null && !day.isAfter(found.newDueOn());
        return putOff ? asked.amount() : found.inAll();
    }
}
