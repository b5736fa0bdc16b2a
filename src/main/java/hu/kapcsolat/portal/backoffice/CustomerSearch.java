package hu.kapcsolat.portal.backoffice;

import static java.util.Comparator.comparing;

import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.contract.ContractOwnerRepository;
import hu.kapcsolat.customer.contract.PhoneNumbers;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.directory.CustomerSearchRepository;
import hu.kapcsolat.loyalty.card.CardNumber;
import hu.kapcsolat.loyalty.card.CardRepository;
import hu.kapcsolat.loyalty.redemption.RedemptionRepository;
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
 * Finds customers by name, date of birth, ID or e-mail address, or by the number of a company, a phone, a card, a contract, a
 * request or a purchase. The term's shape tells which it may be.
 */
@Component
class CustomerSearch {

    private static final int PAGE_SIZE = 25;
    private static final int MOST_PAGES = 40;

    private final CustomerRepository customers;
    private final ContractOwnerRepository owners;
    private final CardRepository cards;
    private final ServiceRequestRepository requests;
    private final CustomerSearchRepository search;
    private final RedemptionRepository redemptions;

    CustomerSearch(
            CustomerRepository customers,
            ContractOwnerRepository owners,
            CardRepository cards,
            ServiceRequestRepository requests,
            CustomerSearchRepository search,
            RedemptionRepository redemptions) {
        this.customers = customers;
        this.owners = owners;
        this.cards = cards;
        this.requests = requests;
        this.search = search;
        this.redemptions = redemptions;
    }

    record Results(List<Customer> customers, boolean more) {}

    /** Those whom the term names exactly come first, on the first page. */
    Results find(String term, int page) {
        NameQuery name = NameQuery.of(term);
        int skipped = (Math.min(page, MOST_PAGES) - 1) * PAGE_SIZE;
        List<Customer> namesakes = name.isEmpty()
                ? List.of()
                : search.findByName(name.words(), name.born(), skipped + PAGE_SIZE + 1).stream()
                        .skip(skipped)
                        .toList();
        return new Results(
                Stream.concat(
                                page == 1 ? exactMatches(term).stream() : Stream.empty(),
                                namesakes.stream().limit(PAGE_SIZE))
                        .distinct()
                        .toList(),
                namesakes.size() > PAGE_SIZE && page < MOST_PAGES);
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
            search.findByEmail(term, PAGE_SIZE).forEach(ids::add);
        }
        if (Names.isId(term)) {
            owners.ownersOf(List.of(new ContractId(term))).forEach(ids::add);
        }
        search.findByCompanyNumber(term, PAGE_SIZE).forEach(ids::add);
        String reference = term.toUpperCase(Locale.ROOT)
                .replaceAll("[\\s\\p{Pd}]", "")
                .replaceFirst("^(.)(.{5})(.{5})$", "$1-$2-$3");
        requests.find(reference).map(ServiceRequest::customerId).ifPresent(ids::add);
        redemptions.findCustomer(reference).ifPresent(ids::add);
        return customers.findAll(CustomerIds.of(ids)).stream()
                .sorted(comparing(Customer::name))
                .toList();
    }
}
