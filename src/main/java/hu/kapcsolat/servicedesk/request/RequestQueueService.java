package hu.kapcsolat.servicedesk.request;

import static hu.kapcsolat.customer.directory.CustomerIds.toCustomerIds;
import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.identity.staff.CurrentAgent;
import hu.kapcsolat.platform.time.Today;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What waits for staff. */
@Component
public class RequestQueueService {
    static final int PAGE_SIZE = 50;

    private static final int PENALTIES_SHOWN = 5;

    private final RequestQueueRepository queue;
    private final RequestTypeRegistry requestTypes;
    private final RequestViewService views;
    private final CustomerRepository customers;
    private final Today today;

    RequestQueueService(
            RequestQueueRepository queue,
            RequestTypeRegistry requestTypes,
            RequestViewService views,
            CustomerRepository customers,
            Today today) {
        this.queue = queue;
        this.requestTypes = requestTypes;
        this.views = views;
        this.customers = customers;
        this.today = today;
    }

    record Row(
            RequestView view, Customer customer, @Nullable String assignedTo, boolean awaitsStaff) {}

    public int countUpTo(QueueFilter filter, int most) {
        return queue.countUpTo(selection(filter, null), most);
    }

    /** Returns those of the longest overdue requests that cost a penalty, each with what it has cost so far. */
    public List<RequestView> runningPenalties() {
        return requestTypes.all().stream()
                .filter(RequestType::paysPenalty)
                .flatMap(type -> queue.find(selection(QueueFilter.OVERDUE, type.code()), 0, PENALTIES_SHOWN).stream()
                        .map(RequestQueueRepository.QueuedRequest::request))
                .sorted(comparing(request -> request.deadline().at()))
                .limit(PENALTIES_SHOWN)
                .map(request -> views.get(request.customerId(), request.reference()))
                .filter(view -> view.running() != null)
                .toList();
    }

    /** Returns a page of the queue, with one more row if there is another page. */
    List<Row> page(QueueFilter filter, @Nullable String type, int page) {
        List<RequestQueueRepository.QueuedRequest> found =
                queue.find(selection(filter, type), (page - 1L) * PAGE_SIZE, PAGE_SIZE + 1);
        Map<CustomerId, Customer> byId =
                customers
                        .findAll(found.stream()
                                .map(one -> one.request().customerId())
                                .collect(toCustomerIds()))
                        .stream()
                        .collect(toMap(Customer::id, identity()));
        return found.stream()
                .map(one -> new Row(
                        views.brief(one.request()),
                        requireNonNull(byId.get(one.request().customerId())),
                        one.assignedTo(),
                        one.awaitsStaff()))
                .toList();
    }

    private RequestQueueRepository.Selection selection(QueueFilter filter, @Nullable String type) {
        return new RequestQueueRepository.Selection(
                filter, type, CurrentAgent.login().orElse(""), today.now());
    }
}
