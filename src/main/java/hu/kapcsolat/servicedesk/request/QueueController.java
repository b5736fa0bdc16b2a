package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.identity.staff.CurrentAgent;
import hu.kapcsolat.identity.staff.StaffAccountService;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.platform.web.Pages;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/staff/requests")
class QueueController {
    private static final Field NOTE = Field.textarea("internal_note");

    private final RequestQueueService queue;
    private final RequestQueueRepository assignments;
    private final ServiceRequestRepository requests;
    private final RequestTypeRegistry requestTypes;
    private final AuditTrail audit;
    private final StaffAccountService staff;
    private final RequestNoteRepository notes;
    private final Today today;

    QueueController(
            RequestQueueService queue,
            RequestQueueRepository assignments,
            ServiceRequestRepository requests,
            RequestTypeRegistry requestTypes,
            AuditTrail audit,
            StaffAccountService staff,
            RequestNoteRepository notes,
            Today today) {
        this.queue = queue;
        this.assignments = assignments;
        this.requests = requests;
        this.requestTypes = requestTypes;
        this.audit = audit;
        this.staff = staff;
        this.notes = notes;
        this.today = today;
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

    @GetMapping("/{reference}/hand-over")
    ModelAndView askWhom(@PathVariable String reference) {
        return handOverPage(reference).blank();
    }

    @Once
    @PostMapping("/{reference}/hand-over")
    ModelAndView handOver(
            @PathVariable String reference, @RequestParam Map<String, String> typed, RedirectAttributes flash) {
        FormPage page = handOverPage(reference);
        return page.submit(typed, (answers, errors) -> {
            assignments.assign(reference, answers.text("colleague"));
            return noted(reference, "handed to " + answers.text("colleague"), answers, page, flash);
        });
    }

    @GetMapping("/{reference}/note")
    ModelAndView askForNote(@PathVariable String reference) {
        return notePage(reference).blank();
    }

    @Once
    @PostMapping("/{reference}/note")
    ModelAndView addNote(
            @PathVariable String reference, @RequestParam Map<String, String> typed, RedirectAttributes flash) {
        FormPage page = notePage(reference);
        return page.submit(typed, (answers, errors) -> noted(reference, "noted", answers, page, flash));
    }

    private ModelAndView noted(
            String reference, String what, Answers answers, FormPage page, RedirectAttributes flash) {
        if (answers.has(NOTE.name())) {
            notes.add(
                    reference,
                    new RequestNoteRepository.Note(
                            today.now(), CurrentAgent.login().orElseThrow(), answers.text(NOTE.name())));
        }
        audit.record(
                RequestAuditActions.REQUEST_HANDLED,
                requests.find(reference).orElseThrow().customerId(),
                what + " " + reference);
        return Pages.done(page.back(), flash, Phrase.of("form.saved"));
    }

    private FormPage handOverPage(String reference) {
        List<Field.Option> colleagues = staff.agents().stream()
                .map(agent -> new Field.Option(agent.login(), Phrase.of("format.comma", agent.name(), agent.login())))
                .toList();
        return page("queue.hand-over", reference, Form.of(Field.radio("colleague", colleagues), NOTE.optional()));
    }

    private FormPage notePage(String reference) {
        return page("queue.note", reference, Form.of(NOTE));
    }

    private FormPage page(String key, String reference, Form form) {
        ServiceRequest request = requests.find(reference).orElseThrow(NotFoundException::new);
        return new FormPage(
                key,
                Phrase.of("request.news.subject", request.title(), request.reference()),
                "/staff/requests/" + reference,
                form);
    }
}
