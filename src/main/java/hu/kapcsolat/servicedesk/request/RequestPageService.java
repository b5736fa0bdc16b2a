package hu.kapcsolat.servicedesk.request;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.identity.staff.CurrentAgent;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.servicedesk.attachment.AttachmentService;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Optional;
import org.springframework.security.core.Authentication;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.ModelAndView;

/** Builds a request's page for either side, and finds the request that a path names for whoever may see it. */
@Component
class RequestPageService {
    static final Form REPLY = Form.of(Field.textarea("message").optional());

    private final ServiceRequestRepository requests;
    private final RequestQueueRepository queue;
    private final RequestViewService views;
    private final RequestHistory history;
    private final AttachmentService attachments;
    private final CustomerRepository customers;
    private final RequestNoteRepository notes;

    RequestPageService(
            ServiceRequestRepository requests,
            RequestQueueRepository queue,
            RequestViewService views,
            RequestHistory history,
            AttachmentService attachments,
            CustomerRepository customers,
            RequestNoteRepository notes) {
        this.requests = requests;
        this.queue = queue;
        this.views = views;
        this.history = history;
        this.attachments = attachments;
        this.customers = customers;
        this.notes = notes;
    }

    /** Under {@code /staff} that is any request, and elsewhere only one of the subscriber's own. */
    RequestView find(String reference, HttpServletRequest asked) {
        return views.get(isStaffPath(asked) ? get(reference).customerId() : subscriberOf(asked), reference);
    }

    ModelAndView forWhoeverAsks(String reference, HttpServletRequest asked) {
        return isStaffPath(asked) ? forStaff(reference) : forSubscriber(subscriberOf(asked), reference);
    }

    ModelAndView forSubscriber(CustomerId customerId, String reference) {
        return page("request", views.get(customerId, reference))
                .addObject("base", "/requests/" + reference)
                .addObject("reply", REPLY);
    }

    ModelAndView forStaff(String reference) {
        CustomerId customerId = get(reference).customerId();
        Optional<String> assignee = queue.findAssignee(reference);
        return page("staff-request", views.get(customerId, reference))
                .addObject("base", "/staff/requests/" + reference)
                .addObject("customer", customers.get(customerId))
                .addObject("assignee", assignee.orElse(null))
                .addObject("notes", notes.findAll(reference))
                .addObject("mine", assignee.equals(CurrentAgent.login()));
    }

    static String pathOf(String reference, HttpServletRequest asked) {
        return (isStaffPath(asked) ? "/staff" : "") + "/requests/" + reference;
    }

    private ModelAndView page(String template, RequestView view) {
        List<RequestEvent> events = history.of(view.request());
        return new ModelAndView("servicedesk/request/" + template)
                .addObject("view", view)
                .addObject("history", events)
                .addObject("spells", Spell.of(view, events))
                .addObject("attachments", attachments.of(view.request().reference()));
    }

    private ServiceRequest get(String reference) {
        return requests.find(reference).orElseThrow(NotFoundException::new);
    }

    static boolean isStaffPath(HttpServletRequest asked) {
        return String.valueOf(asked.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE))
                .startsWith("/staff/");
    }

    private static CustomerId subscriberOf(HttpServletRequest asked) {
        return ((Subscriber) requireNonNull(((Authentication) asked.getUserPrincipal()).getPrincipal())).customerId();
    }
}
