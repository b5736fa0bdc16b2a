package hu.kapcsolat.loyalty.closing;

import static hu.kapcsolat.customer.directory.CustomerIds.toCustomerIds;

import hu.kapcsolat.customer.contract.ContractOwnerRepository;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import org.springframework.stereotype.Component;

/**
 * Locks every customer that a chunk's points can flow to or from: by unification, or by a companion SIM, now or in the
 * past.
 */
@Component
class PointSharingLock {

    private final CustomerRepository customers;
    private final ContractOwnerRepository owners;

    PointSharingLock(CustomerRepository customers, ContractOwnerRepository owners) {
        this.customers = customers;
        this.owners = owners;
    }

    /** Returns the IDs that it locked. */
    CustomerIds lock(CustomerIds chunk) {
        return customers.lockWidened(chunk, this::withPointSharers);
    }

    private CustomerIds withPointSharers(CustomerIds ids) {
        CustomerIds reached = ids;
        CustomerIds newest = ids;
        while (!newest.isEmpty()) {
            CustomerIds known = reached;
            newest = customers.withGroups(newest).plus(owners.linkedByCompanions(newest)).stream()
                    .filter(id -> !known.contains(id))
                    .collect(toCustomerIds());
            reached = reached.plus(newest);
        }
        return reached;
    }
}
