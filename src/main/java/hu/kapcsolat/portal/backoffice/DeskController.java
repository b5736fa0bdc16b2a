package hu.kapcsolat.portal.backoffice;

import hu.kapcsolat.customer.billing.ChargeRepository;
import hu.kapcsolat.customer.household.RegistrationRepository;
import hu.kapcsolat.identity.session.Roles;
import hu.kapcsolat.identity.session.SignInAuditActions;
import hu.kapcsolat.loyalty.adjustment.WaitingAdjustmentRepository;
import hu.kapcsolat.loyalty.ledger.RepairQueueRepository;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.problem.ProblemList;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.platform.web.Pages;
import hu.kapcsolat.servicedesk.request.QueueFilter;
import hu.kapcsolat.servicedesk.request.RequestQueueService;
import jakarta.servlet.http.HttpServletRequest;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The desk's first page: the search, and what needs doing. */
@Controller
@RequestMapping("/staff")
class DeskController {
    private static final int LONGEST_TERM = 200;

    /** Counting stops here, because the desk needs to know only that there are many. */
    private static final int MOST_COUNTED = 100;

    private final CustomerSearch search;
    private final RequestQueueService queue;
    private final ClosedMonthRepository closedMonths;
    private final ChargeRepository charges;
    private final AuditTrail audit;
    private final Today today;
    private final RepairQueueRepository repairs;
    private final RegistrationRepository registrations;
    private final ProblemList problems;
    private final WaitingAdjustmentRepository approvals;

    DeskController(
            CustomerSearch search,
            RequestQueueService queue,
            ClosedMonthRepository closedMonths,
            ChargeRepository charges,
            AuditTrail audit,
            Today today,
            RepairQueueRepository repairs,
            RegistrationRepository registrations,
            ProblemList problems,
            WaitingAdjustmentRepository approvals) {
        this.search = search;
        this.queue = queue;
        this.closedMonths = closedMonths;
        this.charges = charges;
        this.audit = audit;
        this.today = today;
        this.repairs = repairs;
        this.registrations = registrations;
        this.problems = problems;
        this.approvals = approvals;
    }

    record Tile(String id, String page, Phrase label, int count) {
        public String figure() {
            return count + (count == MOST_COUNTED ? "+" : "");
        }
    }

    @GetMapping
    ModelAndView home(HttpServletRequest request) {
        if (!request.isUserInRole(Roles.AGENT)) {
            return Pages.redirect("/staff/admin");
        }
        return new ModelAndView("portal/backoffice/desk")
                .addObject("problems", problems.findAll())
                .addObject("tiles", tiles(request.isUserInRole(Roles.ADMINISTRATOR)))
                .addObject("penalties", queue.runningPenalties())
                .addObject("month", monthsState());
    }

    /** The search is posted, so that a card number stays out of addresses and logs. */
    @PostMapping
    ModelAndView find(
            @RequestParam(defaultValue = "") String term,
            @RequestParam(defaultValue = "1") int page,
            HttpServletRequest request) {
        FormErrors errors = new FormErrors();
        String text = errors.text("term", LONGEST_TERM, term, "search.error");
        if (errors.any()) {
            return errors.on(home(request));
        }
        CustomerSearch.Results found = search.find(text, Math.max(1, page));
        found.customers().forEach(customer -> audit.record(SignInAuditActions.LOOKED_UP, customer.id(), "search"));
        if (found.customers().isEmpty()) {
            audit.record(SignInAuditActions.LOOKED_UP, null, "search");
        }
        return found.customers().size() == 1 && page <= 1
                ? Pages.redirect(found.customers().get(0).staffPage())
                : new ModelAndView("portal/backoffice/search")
                        .addObject("term", text)
                        .addObject("found", found.customers())
                        .addObject("more", found.more())
                        .addObject("pageNumber", Math.max(1, page));
    }

    private List<Tile> tiles(boolean administrator) {
        List<Tile> tiles = new ArrayList<>();
        for (QueueFilter filter : List.of(
                QueueFilter.OVERDUE,
                QueueFilter.TODAY,
                QueueFilter.ANSWERED,
                QueueFilter.UNASSIGNED,
                QueueFilter.MINE)) {
            tiles.add(new Tile(
                    filter.code(),
                    "/staff/requests?show=" + filter.code(),
                    Phrase.of("queue.filter", filter),
                    queue.countUpTo(filter, MOST_COUNTED)));
        }
        tiles.add(new Tile(
                "registrations",
                "/staff/registrations",
                Phrase.of("staff.waiting"),
                registrations.findWaiting(MOST_COUNTED).size()));
        tiles.add(new Tile(
                "approvals",
                "/staff/approvals",
                Phrase.of("approvals.title"),
                approvals.findOldest(MOST_COUNTED).size()));
        if (administrator) {
            tiles.add(new Tile(
                    "repairs",
                    "/staff/admin/repair",
                    Phrase.of("desk.repairs"),
                    repairs.findAfter(null, MOST_COUNTED).size()));
        }
        return tiles;
    }

    private Phrase monthsState() {
        Optional<ClosedMonthRepository.UnfinishedClose> unfinished = closedMonths.unfinished();
        if (unfinished.isPresent()) {
            return Phrase.of("desk.month.closing", unfinished.get().month());
        }
        YearMonth last = closedMonths.lastFinished().orElse(null);
        if (last == null) {
            return Phrase.of("desk.month.none");
        }
        YearMonth next = last.plusMonths(1);
        return Phrase.of(
                !next.isBefore(today.month())
                        ? "desk.month.closed"
                        : charges.existFor(next) ? "desk.month.ready" : "desk.month.unbilled",
                last,
                next);
    }
}
