package hu.kapcsolat.loyalty.repair;

import hu.kapcsolat.customer.contract.ContractOwnerRepository;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.FormerPartnerRepository;
import hu.kapcsolat.customer.household.RegistrationService;
import java.util.function.UnaryOperator;
import org.springframework.stereotype.Component;

/** Finds every customer that points can flow to or from, who must therefore be closed together. */
@Component
public class PointSharingFinder {

    private final CustomerRepository customers;
    private final ContractOwnerRepository owners;
    private final RegistrationService registrations;
    private final FormerPartnerRepository formerPartners;

    PointSharingFinder(
            CustomerRepository customers,
            ContractOwnerRepository owners,
            RegistrationService registrations,
            FormerPartnerRepository formerPartners) {
        this.formerPartners = formerPartners;
        this.customers = customers;
        this.owners = owners;
        this.registrations = registrations;
    }

    /** Widens the IDs by unification, and by companion SIMs, now or in the past. */
    public CustomerIds widen(CustomerIds ids) {
        return widenBy(ids, this::neighbours);
    }

    /** Also follows the registrations that a close has yet to apply. */
    public CustomerIds widenAhead(CustomerIds ids) {
        return widenBy(ids, newest -> neighbours(newest).plus(registrations.registeredWith(newest)));
    }

    /** Also follows every registration, and those that have been removed. */
    public CustomerIds widenThroughHistory(CustomerIds ids) {
        return widenBy(
                ids,
                newest -> neighbours(newest)
                        .plus(registrations.registeredWith(newest))
                        .plus(formerPartners.withFormerPartners(newest)));
    }

    private CustomerIds neighbours(CustomerIds ids) {
        return customers.withGroups(ids).plus(owners.linkedByCompanions(ids));
    }

    private static CustomerIds widenBy(CustomerIds ids, UnaryOperator<CustomerIds> neighbours) {
        CustomerIds reached = ids;
        CustomerIds newest = ids;
        while (!newest.isEmpty()) {
            newest = CustomerIds.of(neighbours.apply(newest).minus(reached).toList());
            reached = reached.plus(newest);
        }
        return reached;
    }
}
