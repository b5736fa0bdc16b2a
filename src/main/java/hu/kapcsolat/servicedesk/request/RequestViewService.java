package hu.kapcsolat.servicedesk.request;

import static java.util.Comparator.comparing;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.database.Query;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.Today;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
public class RequestViewService {
    private final ServiceRequestRepository requests;
    private final SubscriptionLoader subscriptions;
    private final PayoutRepository payouts;
    private final RequestTypeRegistry requestTypes;
    private final Today today;
    private final PortfolioLoader portfolios;

    RequestViewService(
            ServiceRequestRepository requests,
            SubscriptionLoader subscriptions,
            PayoutRepository payouts,
            RequestTypeRegistry requestTypes,
            Today today,
            PortfolioLoader portfolios) {
        this.requests = requests;
        this.subscriptions = subscriptions;
        this.payouts = payouts;
        this.requestTypes = requestTypes;
        this.today = today;
        this.portfolios = portfolios;
    }

    /** A household's requests, and what they have been granted, oldest first. */
    public record Requests(List<RequestView> views, List<GrantedPayout> granted) {}

    /** Returns the requests of the customer's household: open ones first, then newest first. */
    public List<RequestView> of(CustomerId customerId) {
        return views(customerId, any -> true);
    }

    RequestView get(CustomerId customerId, String reference) {
        return views(customerId, request -> request.reference().equals(reference)).stream()
                .findFirst()
                .orElseThrow(NotFoundException::new);
    }

    public Query<Requests> query(Portfolio household) {
        return query(household, any -> true);
    }

    private List<RequestView> views(CustomerId customerId, Predicate<ServiceRequest> wanted) {
        return query(portfolios.householdOf(customerId), wanted).fetched().views();
    }

    private Query<Requests> query(Portfolio household, Predicate<ServiceRequest> wanted) {
        Query<List<ServiceRequest>> filed = requests.query(household.customerIds());
        Query<List<Subscription>> lines = subscriptions.query(household, filed);
        Query<List<GrantedPayout>> granted = payouts.of(household.customerIds());
        return Query.of(
                () -> new Requests(
                        views(filed.get().stream().filter(wanted), lines.get(), granted.get()), granted.get()),
                lines,
                granted);
    }

    private List<RequestView> views(
            Stream<ServiceRequest> filed, List<Subscription> lines, List<GrantedPayout> granted) {
        Map<ContractId, Subscription> byContract =
                lines.stream().collect(toMap(one -> one.contract().id(), identity()));
        Map<String, List<GrantedPayout>> paid = granted.stream().collect(groupingBy(GrantedPayout::reference));
        return filed.sorted(comparing(request -> !request.isOpen()))
                .map(request -> view(
                        request,
                        byContract.get(request.contractId()),
                        paid.getOrDefault(request.reference(), List.of())))
                .toList();
    }

    /** Returns the queue's lighter view, which needs nothing but the request. */
    RequestView brief(ServiceRequest request) {
        return view(request, null, List.of());
    }

    private RequestView view(ServiceRequest request, @Nullable Subscription subscription, List<GrantedPayout> granted) {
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
                    null,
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
                granted,
                open.payoutSoFar().orElse(null),
                type.notes(subscription, request),
                open.mayBeWithdrawn(),
                type.extension(subscription, request).isPresent(),
                null,
                subscription.now());
    }
}
