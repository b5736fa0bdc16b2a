package hu.kapcsolat.operations.personaldata;

import hu.kapcsolat.customer.billing.Invoice;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.contract.HoldType;
import hu.kapcsolat.loyalty.programme.Points;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.servicedesk.requesttype.DisputedBill;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says what must be settled before a customer can be erased.
 *
 * @param bills those of each of the customer's contracts
 * @param balance of the accounts that are the customer's alone
 * @param sharesAccount whether another customer ID goes on using the account
 * @param awaitsJoining whether a registration with another ID has yet to take effect
 */
record ErasureRules(
        List<Contract> contracts,
        List<ServiceRequest> requests,
        Map<ContractId, List<Invoice>> bills,
        long balance,
        boolean sharesAccount,
        boolean awaitsJoining,
        @Nullable YearMonth lastClosed) {

    List<Phrase> objections(LocalDate today) {
        List<Phrase> objections = new ArrayList<>();
        contracts.stream()
                .filter(contract -> !contract.endedBefore(today))
                .findFirst()
                .ifPresent(contract -> objections.add(
                        Phrase.of("erasure.open.contract", contract.id().value())));
        for (Contract contract : contracts) {
            String id = contract.id().value();
            if (contract.holds().stream()
                    .anyMatch(hold ->
                            hold.covers(today) && (hold.type() == HoldType.OVERDUE || hold.isRestrictionForDebt()))) {
                objections.add(Phrase.of("erasure.open.hold", id));
            }
            firstUnpaid(contract).ifPresent(month -> objections.add(Phrase.of("erasure.open.bill", id, month)));
        }
        requests.stream()
                .filter(ServiceRequest::isOpen)
                .forEach(request -> objections.add(Phrase.of("erasure.open.request", request.reference())));
        if (balance < 0) {
            objections.add(Phrase.of("erasure.open.points", Points.inWords(-balance)));
        }
        if (awaitsJoining) {
            objections.add(Phrase.of("erasure.open.registration"));
        }
        if (objections.isEmpty() && sharesAccount) {
            unclosedLastMonth().ifPresent(month -> objections.add(Phrase.of("erasure.open.month", month.toString())));
        }
        return objections;
    }

    /** A bill that is not due yet counts too. */
    private Optional<YearMonth> firstUnpaid(Contract contract) {
        List<ServiceRequest> own = requests.stream()
                .filter(request -> contract.id().equals(request.contractId()))
                .toList();
        return bills.getOrDefault(contract.id(), List.of()).stream()
                .filter(bill ->
                        DisputedBill.among(bill, own).overdueOn(LocalDate.MAX).isPresent())
                .map(Invoice::month)
                .min(Comparator.naturalOrder());
    }

    /** An erased customer's bills are no longer imported, so the others would lose the points of the last one. */
    private Optional<YearMonth> unclosedLastMonth() {
        return contracts.stream()
                .flatMap(contract -> Stream.ofNullable(contract.endedOn()))
                .map(YearMonth::from)
                .max(Comparator.naturalOrder())
                .filter(month -> lastClosed != null && month.isAfter(lastClosed));
    }
}
