package hu.kapcsolat.portal.backoffice;

import static java.util.Comparator.comparing;

import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.contract.ContractOwnerRepository;
import hu.kapcsolat.customer.contract.PhoneNumbers;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.loyalty.card.CardNumber;
import hu.kapcsolat.loyalty.card.CardRepository;
import hu.kapcsolat.platform.text.Digits;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.servicedesk.request.ServiceRequestRepository;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/**
 * Finds customers by name, ID, e-mail address, or the number of a phone, a card, a contract or a request. The term's shape
 * tells which it may be, and every look-up uses an index.
 */
@Component
class CustomerSearch {

    private static final int PAGE_SIZE = 25;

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

    record Results(List<Customer> customers, boolean more) {}

    /** Those whom the term names exactly come first, on the first page. */
    Results find(String term, int page) {
        NameQuery name = NameQuery.of(term);
        List<Customer> namesakes = name.words().isEmpty()
                ? List.of()
                : customers.findByName(
                        name.beginnings(), name.words(), name.born(), (page - 1L) * PAGE_SIZE, PAGE_SIZE + 1);
        return new Results(
                Stream.concat(
                                page == 1 ? exactMatches(term).stream() : Stream.empty(),
                                namesakes.stream().limit(PAGE_SIZE))
                        .distinct()
                        .toList(),
                namesakes.size() > PAGE_SIZE);
    }

    private List<Customer> exactMatches(String term) {
        // Nine digits can be both an ID and a mobile number without its prefix.
        List<CustomerId> ids = new ArrayList<>();
        CustomerId.parse(term).ifPresent(ids::add);
        Digits.exactly(CardNumber.LENGTH, term)
                .filter(CardNumber::isValid)
                .map(CardNumber::new)
                .flatMap(cards::customerWith)
                .ifPresent(ids::add);
        PhoneNumbers.canonical(term)
                .ifPresent(number -> owners.everWithNumber(number, PAGE_SIZE)
                        .plus(customers.findByContactPhone(number, PAGE_SIZE))
                        .forEach(ids::add));
        if (Customer.isEmail(term)) {
            customers.findByEmail(term, PAGE_SIZE).forEach(ids::add);
        }
        if (Names.isId(term)) {
            owners.ownersOf(List.of(new ContractId(term))).forEach(ids::add);
        }
        String reference = term.toUpperCase(Locale.ROOT)
                .replaceAll("[\\s\\p{Pd}]", "")
                .replaceFirst("^(.)(.{5})(.{5})$", "$1-$2-$3");
        requests.find(reference).map(ServiceRequest::customerId).ifPresent(ids::add);
        return customers.findAll(CustomerIds.of(ids)).stream()
                .sorted(comparing(Customer::name))
                .toList();
    }
}
