package hu.kapcsolat.customer.messaging;

import static java.util.Comparator.comparing;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.HoldReason;
import hu.kapcsolat.customer.contract.PhoneNumbers;
import hu.kapcsolat.customer.directory.Customer;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Which numbers may be sent an SMS. A code opens an account, so a number is used only if it is surely in its customer's
 * hands.
 */
public final class SmsNumberRule {
    private SmsNumberRule() {}

    /** Whether the contract's number is in use, and has not been reported lost. */
    public static boolean isReachable(Contract contract, LocalDate day) {
        return contract.phoneNumber() != null
                && contract.inForceOn(day)
                && contract.holds().stream().noneMatch(hold -> hold.reason() == HoldReason.LOST && hold.covers(day));
    }

    /**
     * Returns the customer's contact phone unless it is a landline, or else an individual's only mobile number. A contact
     * phone that is on somebody else's contract comes after that, because it may be one that the customer has given up.
     *
     * @param contracts all of the customer's, and all that ever had the contact phone's number; any others are ignored
     */
    static Optional<String> numberOf(Customer customer, List<Contract> contracts, LocalDate day) {
        List<String> mobiles = contracts.stream()
                .filter(contract -> contract.customerId().equals(customer.id())
                        && !contract.service().isHome()
                        && contract.parentId() == null
                        && contract.inForceOn(day))
                .flatMap(contract -> Stream.ofNullable(contract.phoneNumber()))
                .distinct()
                .toList();
        Stream<String> onlyMobile = customer.isBusiness() || mobiles.size() != 1 ? Stream.empty() : mobiles.stream();
        return Stream.concat(
                        Stream.ofNullable(customer.contactPhone()).filter(number -> !PhoneNumbers.isLandline(number)),
                        onlyMobile)
                .filter(number -> isSafe(number, customer, contracts, day))
                .min(comparing(number -> isOnAnothersContract(number, customer, contracts, day)));
    }

    private static boolean isOnAnothersContract(
            String number, Customer customer, List<Contract> contracts, LocalDate day) {
        return contracts.stream()
                .anyMatch(contract -> number.equals(contract.phoneNumber())
                        && contract.inForceOn(day)
                        && !contract.customerId().equals(customer.id()));
    }

    /**
     * A number that no contract has had is another operator's. One that has been given up, by the customer or by
     * whoever had it for them, may be a stranger's by now.
     */
    private static boolean isSafe(String number, Customer customer, List<Contract> contracts, LocalDate day) {
        List<Contract> holders = contracts.stream()
                .filter(contract -> number.equals(contract.phoneNumber()) && contract.begunBy(day))
                .toList();
        List<Contract> own = holders.stream()
                .filter(contract -> contract.customerId().equals(customer.id()))
                .toList();
        if (own.isEmpty()
                && holders.stream().map(Contract::customerId).distinct().count() > 1) {
            return false;
        }
        List<Contract> inForce = (own.isEmpty() ? holders : own)
                .stream().filter(contract -> contract.inForceOn(day)).toList();
        return holders.isEmpty()
                || (!inForce.isEmpty()
                        && inForce.stream()
                                .allMatch(contract -> contract.parentId() == null && isReachable(contract, day)));
    }
}
