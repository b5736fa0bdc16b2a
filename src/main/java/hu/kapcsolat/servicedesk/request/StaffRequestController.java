package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.customer.directory.ConfirmedFormRepository;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.web.Pages;
import java.time.Duration;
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

    /** An extension that comes with no reference is a repeat if the same one came this shortly before. */
    private static final Duration REPEAT_WITHIN = Duration.ofHours(12);

    private final ServiceRequestRepository requests;
    private final RequestHistory history;
    private final RequestHandlingService handling;
    private final ConfirmedFormRepository confirmations;
    private final RequestPageService pages;

    StaffRequestController(
            ServiceRequestRepository requests,
            RequestHistory history,
            RequestHandlingService handling,
            ConfirmedFormRepository confirmations,
            RequestPageService pages) {
        this.requests = requests;
        this.history = history;
        this.handling = handling;
        this.confirmations = confirmations;
        this.pages = pages;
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

    @GetMapping("/{reference}")
    ModelAndView one(@PathVariable String reference) {
        return pages.forStaff(reference);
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
            // Hours are added to the deadline, so the same form must not count twice.
            String sentForm = step == Step.EXTEND ? typed.getOrDefault("reference", "") : "";
            boolean identified = References.isWellFormed(sentForm);
            if (identified
                    && confirmations.exists(open.subscription().household().customerIds(), sentForm)) {
                return Pages.done("/staff/requests/" + reference, flash, Phrase.of("queue.done"));
            }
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
                    case EXTEND -> {
                        if (identified) {
                            confirmations.add(open.request().customerId(), sentForm);
                        }
                        if (identified
                                || !history.hasSince(
                                        open.request(),
                                        open.subscription().now().minus(REPEAT_WITHIN),
                                        RequestEventType.EXTENDED,
                                        Phrase.lines(words))) {
                            handling.extend(open, extension(open).deadline().apply(answers), words);
                        }
                    }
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
