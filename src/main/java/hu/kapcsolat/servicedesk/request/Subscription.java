package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.customer.billing.InvoiceHistory;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractChanges;
import hu.kapcsolat.customer.contract.HoldReason;
import hu.kapcsolat.customer.contract.HoldType;
import hu.kapcsolat.customer.contract.LineSettings;
import hu.kapcsolat.customer.contract.Plan;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.offering.Offering;
import hu.kapcsolat.platform.time.Dates;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A contract with all that the rules of requests look at, at one moment.
 *
 * @param installDueOn the day by which it was to be installed, if that is known
 * @param requests its requests, newest first
 */
public record Subscription(
        Portfolio household,
        Contract contract,
        InvoiceHistory invoices,
        LineSettings settings,
        @Nullable LocalDate installDueOn,
        List<ServiceRequest> requests,
        Instant now,
        Offering offering) {
    boolean offers(RequestType type) {
        return offering.has(type.code(), contract.service()) && type.isOfferedFor(this);
    }

    /** Whether a request of that type can earn a penalty on this contract. */
    public boolean paysPenalties(String type) {
        return offering.paysPenalties(type, contract.service());
    }

    public ContractChanges changes() {
        return new ContractChanges(contract);
    }

    public Customer customer() {
        return household.customer(contract.customerId());
    }

    public LocalDate today() {
        return Dates.inBudapest(now);
    }

    public boolean inForce() {
        return contract.inForceOn(today());
    }

    /** Whether the operator had to give the service on the day. It did not after the contract's end, or in a suspension that was not its own. */
    public boolean isOwedOn(LocalDate day) {
        return contract.inForceOn(day)
                && contract.holds().stream()
                        .noneMatch(hold -> hold.type() == HoldType.SUSPENDED
                                && hold.reason() != HoldReason.OPERATOR
                                && hold.covers(day));
    }

    public Stream<ServiceRequest> resolved(String type) {
        return requests.stream().filter(request -> request.isResolved(type));
    }

    public @Nullable Plan plan() {
        return contract.planOn(today()).orElse(null);
    }

    /** Returns the last day of a fixed term that is running on the day. */
    public Optional<LocalDate> termEndOn(LocalDate day) {
        return contract.planOn(day).map(Plan::termEndsOn).filter(last -> !last.isBefore(day) && !Dates.isEndless(last));
    }

    public boolean hasOpen(String type) {
        return open(type).findAny().isPresent();
    }

    public Stream<ServiceRequest> open(String type) {
        return requests.stream()
                .filter(request -> request.isOpen() && request.type().equals(type));
    }

    public Subscription at(Instant time) {
        return new Subscription(household, contract, invoices, settings, installDueOn, requests, time, offering);
    }
}
