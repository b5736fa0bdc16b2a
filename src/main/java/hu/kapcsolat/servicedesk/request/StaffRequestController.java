package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.form.Review;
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
    private final RequestHandlingService handling;
    private final RequestPageService pages;
    private final RequestHistory history;

    StaffRequestController(
            ServiceRequestRepository requests,
            RequestHandlingService handling,
            RequestPageService pages,
            RequestHistory history) {
        this.requests = requests;
        this.handling = handling;
        this.pages = pages;
        this.history = history;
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
        return request.isOpen() || step == Step.ANSWER
                ? page(handling.load(request), step).blank()
                : Pages.warned("/staff/requests/" + reference, flash, Phrase.of("request.error.closed"));
    }

    @Once
    @PostMapping(STEP)
    ModelAndView take(
            @PathVariable String reference,
            @PathVariable Step step,
            @RequestParam Map<String, String> typed,
            RedirectAttributes flash) {
        OpenRequest open = handling.load(handling.lock(requests.find(reference).orElseThrow(NotFoundException::new)));
        if (open.request().isOpen() || step == Step.ANSWER) {
            return take(open, step, typed, flash);
        }
        // A colleague has closed it meanwhile, so the message comes back as an answer that can still be sent.
        return new FormErrors()
                .reject("seen", Phrase.of("queue.error.closed"))
                .on(page(open, Step.ANSWER)
                        .showing(typed)
                        .addObject("action", "/staff/requests/" + reference + "/answer"));
    }

    private ModelAndView take(OpenRequest open, Step step, Map<String, String> typed, RedirectAttributes flash) {
        FormPage page = page(open, step);
        Function<Answers, ModelAndView> change = answers -> {
            switch (step) {
                case ANSWER -> handling.answer(open, answers.text(MESSAGE.name()));
                case EXTEND ->
                    handling.extend(
                            open,
                            extension(open).deadlineIn(answers),
                            page.form().inWords(answers));
                case RESOLVE, REJECT ->
                    handling.close(open, step.outcome(), answers, page.form().inWords(answers));
            }
            return Pages.done(page.back(), flash, Phrase.of("queue.done"));
        };
        if (!step.closes()) {
            return page.submit(typed, (answers, errors) -> change.apply(answers));
        }
        return page.review(
                typed,
                (answers, errors) -> Review.of(
                                RequestOutcome.of(
                                                open,
                                                step.outcome(),
                                                answers,
                                                page.form().inWords(answers))
                                        .text(),
                                Phrase.of("queue.review"),
                                () -> change.apply(answers))
                        .with("customer", open.subscription().customer()));
    }

    private FormPage page(OpenRequest open, Step step) {
        ServiceRequest request = open.request();
        List<RequestEvent> events = history.of(request);
        RequestEvent last = events.get(events.size() - 1);
        Field version = Field.version(events.size(), Phrase.of("queue.error.changed", last.heading(), last.text()));
        Form form = switch (step) {
            case ANSWER, REJECT -> Form.of(MESSAGE);
            case EXTEND -> Form.of(extension(open).field(), MESSAGE);
            case RESOLVE -> open.type().findings(open.subscription(), request).and(MESSAGE.optional());
        };
        return new FormPage(
                "queue." + Names.code(step),
                Phrase.of("request.news.subject", request.title(), request.reference()),
                "/staff/requests/" + request.reference(),
                form.after(version),
                step.closes());
    }

    private static RequestType.Extension extension(OpenRequest open) {
        return open.type().extension(open.subscription(), open.request()).orElseThrow(NotFoundException::new);
    }
}
