package hu.kapcsolat.request;

import static java.util.Comparator.comparing;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.customer.Customers;
import hu.kapcsolat.platform.Digits;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.Today;
import hu.kapcsolat.platform.web.Pages;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
public class RequestViews {
    private final RequestRepository requests;
    private final Subscriptions subscriptions;
    private final Customers customers;
    private final Payouts payouts;
    private final Kinds kinds;
    private final Today today;

    RequestViews(
            RequestRepository requests,
            Subscriptions subscriptions,
            Customers customers,
            Payouts payouts,
            Kinds kinds,
            Today today) {
        this.requests = requests;
        this.subscriptions = subscriptions;
        this.customers = customers;
        this.payouts = payouts;
        this.kinds = kinds;
        this.today = today;
    }

    /** Those of the customer's household: open ones first, then newest first. */
    public List<RequestView> of(String customerId) {
        return views(customerId, any -> true);
    }

    RequestView one(String customerId, String reference) {
        return views(customerId, request -> request.reference().equals(reference)).stream()
                .findFirst()
                .orElseThrow(Pages::notFound);
    }

    private List<RequestView> views(String customerId, Predicate<Request> wanted) {
        List<String> ids = customers.groupOf(customerId);
        Map<String, Subscription> byContract = subscriptions.of(customerId).stream()
                .collect(toMap(one -> one.contract().id(), identity()));
        Map<String, Payout> granted = payouts.of(ids);
        return requests.of(ids).stream()
                .filter(wanted)
                .sorted(comparing(request -> !request.isOpen()))
                .map(request -> view(request, byContract.get(request.contractId()), granted.get(request.reference())))
                .toList();
    }

    /** The queue's lighter view, which needs nothing but the request. */
    RequestView brief(Request request) {
        return view(request, null, null);
    }

    private RequestView view(Request request, @Nullable Subscription subscription, @Nullable Payout granted) {
        Phrase about = subscription == null
                ? Phrase.of("request.customer", Digits.grouped(3, request.customerId()))
                : subscription.contract().label();
        if (subscription == null || !request.isOpen()) {
            return new RequestView(request, about, granted, List.of(), false, false, today.now());
        }
        Kind kind = kinds.named(request.kind());
        OpenCase open = new OpenCase(request, kind, subscription);
        return new RequestView(
                request,
                about,
                open.payoutSoFar().orElse(null),
                kind.notes(subscription, request),
                open.mayBeWithdrawn(),
                kind.extension(subscription, request).isPresent(),
                subscription.now());
    }
}
