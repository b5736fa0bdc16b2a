package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.identity.staff.CurrentAgent;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.web.Pages;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/staff/requests")
class QueueController {
    private final RequestQueueService queue;
    private final RequestQueueRepository assignments;
    private final ServiceRequestRepository requests;
    private final RequestTypeRegistry requestTypes;
    private final AuditTrail audit;

    QueueController(
            RequestQueueService queue,
            RequestQueueRepository assignments,
            ServiceRequestRepository requests,
            RequestTypeRegistry requestTypes,
            AuditTrail audit) {
        this.queue = queue;
        this.assignments = assignments;
        this.requests = requests;
        this.requestTypes = requestTypes;
        this.audit = audit;
    }

    @GetMapping
    ModelAndView queue(
            @RequestParam(defaultValue = "all") QueueFilter show,
            @RequestParam(defaultValue = "") String kind,
            @RequestParam(defaultValue = "1") int page) {
        List<RequestQueueService.Row> rows =
                queue.page(show, kind.isEmpty() ? null : requestTypes.get(kind).code(), Math.max(1, page));
        return new ModelAndView("servicedesk/request/queue")
                .addObject(
                        "rows",
                        rows.stream().limit(RequestQueueService.PAGE_SIZE).toList())
                .addObject("show", show)
                .addObject("filters", QueueFilter.values())
                .addObject("kind", kind)
                .addObject(
                        "kinds",
                        requestTypes.all().stream()
                                .filter(type -> !type.isImmediate())
                                .map(RequestType::code)
                                .toList())
                .addObject("pageNumber", Math.max(1, page))
                .addObject("more", rows.size() > RequestQueueService.PAGE_SIZE);
    }

    /** Takes the request on, even from somebody else, or with {@code release} gives it back to everybody. */
    @Once
    @PostMapping("/{reference}/assign")
    ModelAndView assign(@PathVariable String reference, @RequestParam(defaultValue = "false") boolean release) {
        ServiceRequest request = requests.find(reference).orElseThrow(NotFoundException::new);
        assignments.assign(reference, release ? null : CurrentAgent.login().orElseThrow());
        audit.record(
                RequestAuditActions.REQUEST_HANDLED,
                request.customerId(),
                (release ? "released " : "taken ") + reference);
        return Pages.redirect("/staff/requests/" + reference);
    }
}
