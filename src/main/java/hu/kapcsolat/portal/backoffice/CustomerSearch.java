package hu.kapcsolat.portal.backoffice;

import static java.util.Comparator.comparing;

import hu.kapcsolat.customer.contract.ContractOwnerRepository;
import hu.kapcsolat.customer.contract.PhoneNumbers;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.loyalty.card.CardNumber;
import hu.kapcsolat.loyalty.card.CardRepository;
import hu.kapcsolat.platform.text.Digits;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.servicedesk.request.ServiceRequestRepository;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.springframework.stereotype.Component;

/**
 * Finds customers by ID, card number, phone number, request reference or the start of their name. The term's shape
 * tells which it may be, and every look-up uses an index.
 */
@Component
class CustomerSearch {

    static final int MOST = 25;

    private final CustomerRepository customers;
    private final ContractOwnerRepository owners;
    private final CardRepository cards;
    private final ServiceRequestRepository requests;

    CustomerSearch(
            CustomerRepository customers,
            ContractOwnerRepository owners,
            CardRepository cards,
            ServiceRequestRepository requests) {
        this.customers = customers;
        this.owners = owners;
        this.cards = cards;
        this.requests = requests;
    }

    List<Customer> find(String term) {
        // Nine digits can be both an ID and a mobile number without its prefix.
        List<CustomerId> ids = new ArrayList<>();
        CustomerId.parse(term).ifPresent(ids::add);
        Digits.exactly(CardNumber.LENGTH, term)
                .filter(CardNumber::isValid)
                .map(CardNumber::new)
                .flatMap(cards::customerWith)
                .ifPresent(ids::add);
        PhoneNumbers.canonical(term)
                .ifPresent(number -> owners.everWithNumber(number, MOST).forEach(ids::add));
        requests.find(term.toUpperCase(Locale.ROOT))
                .map(ServiceRequest::customerId)
                .ifPresent(ids::add);
        customers.findByNamePrefix(term, MOST).forEach(ids::add);
        return customers.findAll(CustomerIds.of(ids)).stream()
                .sorted(comparing(Customer::name))
                .toList();
    }
}
