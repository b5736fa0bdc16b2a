package hu.kapcsolat.servicedesk.bill;

import static java.util.stream.Collectors.joining;

import hu.kapcsolat.bundle.pricing.ContractFee;
import hu.kapcsolat.customer.billing.Call;
import hu.kapcsolat.customer.billing.CallRepository;
import hu.kapcsolat.customer.billing.Invoice;
import hu.kapcsolat.customer.directory.CustomerScope;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.web.Download;
import hu.kapcsolat.platform.web.Paged;
import hu.kapcsolat.platform.web.Pages;
import hu.kapcsolat.servicedesk.request.Subscription;
import hu.kapcsolat.servicedesk.request.SubscriptionLoader;
import hu.kapcsolat.servicedesk.requesttype.DisputedBill;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.util.UriComponentsBuilder;

/**
 * A bill's itemised calls. They may be other people's, so they are shown only once the reader has confirmed the warning
 * about that (annex 3a).
 */
@Controller
@RequestMapping({CallsController.PATH, CustomerScope.STAFF + CallsController.PATH})
class CallsController {
    static final String PATH = "/bills/{contract}/{month}";
    /** A page holds as many calls as one dispute can. */
    private static final int MOST_MARKED = 100;

    private final SubscriptionLoader subscriptions;
    private final CallRepository calls;
    private final Translator translator;

    CallsController(SubscriptionLoader subscriptions, CallRepository calls, Translator translator) {
        this.subscriptions = subscriptions;
        this.calls = calls;
        this.translator = translator;
    }

    @GetMapping("/calls")
    ModelAndView calls(
            CustomerScope scope,
            @PathVariable String contract,
            @PathVariable YearMonth month,
            @RequestParam(defaultValue = "false") boolean consented) {
        Subscription subscription = subscriptions.getBySlug(scope.customerId(), contract);
        DisputedBill bill = billOf(subscription, month);
        ModelAndView page = new ModelAndView("servicedesk/bill/calls")
                .addObject("line", subscription.contract())
                .addObject("month", month)
                .addObject(
                        "base", scope.page("/bills/" + subscription.contract().slug() + "/" + month));
        if (!consented) {
            return page;
        }
        List<Call> all = calls.of(subscription.contract().id(), month);
        return page.addObject("calls", Paged.of(all, MOST_MARKED))
                .addObject("count", all.size())
                .addObject("total", Call.total(all))
                .addObject("disputed", bill.markedCalls())
                .addObject(
                        "disputable",
                        DisputedBill.isInTime(bill.invoice(), subscription.today())
                                && subscription
                                        .offering()
                                        .has("dispute", subscription.contract().service()));
    }

    @Download
    @GetMapping("/calls.csv")
    void download(
            CustomerScope scope,
            @PathVariable String contract,
            @PathVariable YearMonth month,
            @RequestParam(defaultValue = "false") boolean consented,
            Locale language,
            HttpServletResponse response)
            throws IOException {
        Subscription subscription = subscriptions.getBySlug(scope.customerId(), contract);
        billOf(subscription, month);
        if (!consented) {
            response.sendRedirect(scope.page("/bills/" + subscription.contract().slug() + "/" + month + "/calls"));
            return;
        }
        response.setContentType("text/csv;charset=UTF-8");
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=calls-" + month + ".csv");
        try (CsvOutput csv = CsvOutput.forExcel(response.getWriter())) {
            csv.row(Stream.of("time", "number", "destination", "seconds", "gross")
                    .map(column -> translator.getMessage(Phrase.of("calls." + column), language))
                    .toArray());
            calls.of(subscription.contract().id(), month)
                    .forEach(call -> csv.row(
                            call.time(), call.calledNumber(), call.destination(), call.seconds(), call.gross()));
        }
    }

    /** Leads to a dispute that is filled in for the marked calls. */
    @PostMapping("/calls")
    ModelAndView dispute(
            CustomerScope scope,
            @PathVariable String contract,
            @PathVariable YearMonth month,
            @RequestParam(defaultValue = "") Set<String> call,
            Locale language) {
        Subscription subscription = subscriptions.getBySlug(scope.customerId(), contract);
        billOf(subscription, month);
        List<Call> marked = calls.of(subscription.contract().id(), month).stream()
                .filter(one -> call.contains(one.key()))
                .toList();
        if (marked.isEmpty() || marked.size() > MOST_MARKED) {
            return new FormErrors()
                    .reject("calls", Phrase.of("calls.error.marked", MOST_MARKED))
                    .on(calls(scope, contract, month, true).addObject("marked", call));
        }
        return Pages.redirect(UriComponentsBuilder.fromPath(
                        scope.page("/services/" + subscription.contract().slug() + "/dispute"))
                .queryParam("invoice", month)
                .queryParam("calls", marked.stream().map(Call::key).collect(joining("-")))
                .queryParam("amount", ContractFee.whole(Call.total(marked)))
                .queryParam("item", translator.getMessage(Phrase.of("calls.item", marked.size()), language))
                .encode()
                .toUriString());
    }

    private static DisputedBill billOf(Subscription subscription, YearMonth month) {
        Optional<Invoice> bill = BillsController.SHOWABLE.contains(month)
                ? subscription.invoices().find(month.toString())
                : Optional.empty();
        return DisputedBill.among(bill.orElseThrow(NotFoundException::new), subscription.requests());
    }
}
