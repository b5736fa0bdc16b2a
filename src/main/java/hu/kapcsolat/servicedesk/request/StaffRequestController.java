package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.web.Pages;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The staff's side of requests. */
@Controller
@RequestMapping("/staff/requests")
class StaffRequestController {
    private static final String STEP = "/{reference}/{step:answer|extend|resolve|reject}";
    private static final Field MESSAGE = Field.textarea("message");

    private final ServiceRequestRepository requests;
    private final RequestViewService views;
    private final RequestHistory history;
    private final RequestHandlingService handling;
    private final CustomerRepository customers;

    StaffRequestController(
            ServiceRequestRepository requests,
            RequestViewService views,
            RequestHistory history,
            RequestHandlingService handling,
            CustomerRepository customers) {
        this.requests = requests;
        this.views = views;
        this.history = history;
        this.handling = handling;
        this.customers = customers;
    }

    enum Step {
        ANSWER,
        EXTEND,
        RESOLVE,
        REJECT;

        boolean closes() {
            return this == RESOLVE || this == REJECT;
        }

        RequestState outcome() {
            return this == RESOLVE ? RequestState.RESOLVED : RequestState.REJECTED;
        }
    }

    @GetMapping
    ModelAndView queue(@RequestParam(defaultValue = "1") int page) {
        List<ServiceRequest> open = requests.queue(Math.max(1, page));
        return new ModelAndView("servicedesk/request/queue")
                .addObject(
                        "views",
                        open.stream()
                                .limit(ServiceRequestRepository.QUEUE_PAGE)
                                .map(views::brief)
                                .toList())
                .addObject("pageNumber", Math.max(1, page))
                .addObject("more", open.size() > ServiceRequestRepository.QUEUE_PAGE);
    }

    @GetMapping("/{reference}")
    ModelAndView one(@PathVariable String reference) {
        ServiceRequest request = requests.find(reference).orElseThrow(NotFoundException::new);
        return new ModelAndView("servicedesk/request/staff-request")
                .addObject("view", views.get(request.customerId(), reference))
                .addObject("history", history.of(request))
                .addObject("customer", customers.get(request.customerId()));
    }

    @GetMapping(STEP)
    ModelAndView form(@PathVariable String reference, @PathVariable Step step, RedirectAttributes flash) {
        ServiceRequest request = requests.find(reference).orElseThrow(NotFoundException::new);
        return handling.findOpen(request.reference())
                .map(open -> page(open, step).blank())
                .orElseGet(() -> closedAlready(reference, flash));
    }

    @PostMapping(STEP)
    ModelAndView take(
            @PathVariable String reference,
            @PathVariable Step step,
            @RequestParam Map<String, String> typed,
            RedirectAttributes flash) {
        return onOpen(reference, flash, open -> {
            FormPage page = page(open, step);

            return page.submit(typed, (answers, errors) -> {
                List<Phrase> words = page.form().inWords(answers);
                if (page.reviewed() && typed.containsKey("review")) {
                    return page.review(
                                    typed,
                                    RequestOutcome.of(open, step.outcome(), answers, words)
                                            .text(),
                                    Phrase.of("queue.review"))
                            .addObject("customer", open.subscription().customer());
                }
                switch (step) {
                    case ANSWER -> handling.answer(open, answers.text(MESSAGE.name()));
                    case EXTEND ->
                        handling.extend(open, extension(open).deadline().apply(answers), words);
                    case RESOLVE, REJECT -> handling.close(open, step.outcome(), answers, words);
                }
                return Pages.done(page.back(), flash, Phrase.of("queue.done"));
            });
        });
    }

    private ModelAndView onOpen(String reference, RedirectAttributes flash, Function<OpenRequest, ModelAndView> work) {
        return handling.withOpenRequest(requests.find(reference).orElseThrow(NotFoundException::new), work)
                .orElseGet(() -> closedAlready(reference, flash));
    }

    private static ModelAndView closedAlready(String reference, RedirectAttributes flash) {
        return Pages.done("/staff/requests/" + reference, flash, Phrase.of("request.error.closed"));
    }

    private static FormPage page(OpenRequest open, Step step) {
        ServiceRequest request = open.request();
        Form form = switch (step) {
            case ANSWER, REJECT -> Form.of(MESSAGE);
            case EXTEND -> Form.of(extension(open).field(), MESSAGE);
            case RESOLVE -> open.type().findings(open.subscription(), request).and(MESSAGE.optional());
        };
        return new FormPage(
                "queue." + Names.code(step),
                Phrase.of("request.news.subject", request.title(), request.reference()),
                "/staff/requests/" + request.reference(),
                form,
                step.closes());
    }

    private static RequestType.Extension extension(OpenRequest open) {
        return open.type().extension(open.subscription(), open.request()).orElseThrow(NotFoundException::new);
    }
}
