package hu.kapcsolat.servicedesk.request;

import static java.util.Comparator.comparing;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.Today;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
public class RequestViewService {
    private final ServiceRequestRepository requests;
    private final SubscriptionLoader subscriptions;
    private final CustomerRepository customers;
    private final PayoutRepository payouts;
    private final RequestTypeRegistry requestTypes;
    private final Today today;

    RequestViewService(
            ServiceRequestRepository requests,
            SubscriptionLoader subscriptions,
            CustomerRepository customers,
            PayoutRepository payouts,
            RequestTypeRegistry requestTypes,
            Today today) {
        this.requests = requests;
        this.subscriptions = subscriptions;
        this.customers = customers;
        this.payouts = payouts;
        this.requestTypes = requestTypes;
        this.today = today;
    }

    /** Returns the requests of the customer's household: open ones first, then newest first. */
    public List<RequestView> of(CustomerId customerId) {
        return views(customerId, any -> true);
    }

    /** Returns what has been granted to the household, oldest first. */
    public List<GrantedPayout> granted(CustomerIds household) {
        return payouts.of(household);
    }

    RequestView get(CustomerId customerId, String reference) {
        return views(customerId, request -> request.reference().equals(reference)).stream()
                .findFirst()
                .orElseThrow(NotFoundException::new);
    }

    private List<RequestView> views(CustomerId customerId, Predicate<ServiceRequest> wanted) {
        CustomerIds ids = customers.groupOf(customerId);
        Map<ContractId, Subscription> byContract = subscriptions.of(customerId).stream()
                .collect(toMap(one -> one.contract().id(), identity()));
        Map<String, Payout> granted =
                payouts.of(ids).stream().collect(toMap(GrantedPayout::reference, GrantedPayout::payout, Payout::plus));
        return requests.of(ids).stream()
                .filter(wanted)
                .sorted(comparing(request -> !request.isOpen()))
                .map(request -> view(request, byContract.get(request.contractId()), granted.get(request.reference())))
                .toList();
    }

    /** Returns the queue's lighter view, which needs nothing but the request. */
    RequestView brief(ServiceRequest request) {
        return view(request, null, null);
    }

    private RequestView view(ServiceRequest request, @Nullable Subscription subscription, @Nullable Payout granted) {
        Phrase about = subscription == null
                ? Phrase.of("request.customer", request.customerId().grouped())
                : subscription.contract().label();
        if (subscription == null || !request.isOpen()) {
            Optional<Reopening> reopening = subscription == null
                    ? Optional.empty()
                    : requestTypes.find(request.type()).flatMap(type -> Reopening.of(request, type, subscription));
            return new RequestView(
                    request,
                    about,
                    granted,
                    List.of(),
                    false,
                    false,
                    reopening.map(Reopening::lastDay).orElse(null),
                    today.now());
        }
        RequestType type = requestTypes.get(request.type());
        OpenRequest open = new OpenRequest(request, type, subscription);
        return new RequestView(
                request,
                about,
                open.payoutSoFar().orElse(null),
                type.notes(subscription, request),
                open.mayBeWithdrawn(),
                type.extension(subscription, request).isPresent(),
                null,
                subscription.now());
    }
}
