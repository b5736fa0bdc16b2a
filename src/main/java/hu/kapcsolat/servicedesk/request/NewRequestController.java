package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.web.Pages;
import hu.kapcsolat.servicedesk.whatif.ContractScenario;
import hu.kapcsolat.servicedesk.whatif.WhatIfService;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Any kind's form, its review and its confirmation. */
@Controller
@RequestMapping("/services/{contract}/{kind}")
class NewRequestController {

    private final SubscriptionLoader subscriptions;
    private final RequestTypeRegistry kinds;
    private final RequestFilingService filing;
    private final WhatIfService whatIf;
    private final CustomerRepository customers;
    private final TransactionRunner transactions;
    private final ServiceRequestRepository requests;

    NewRequestController(
            SubscriptionLoader subscriptions,
            RequestTypeRegistry kinds,
            RequestFilingService filing,
            WhatIfService whatIf,
            CustomerRepository customers,
            TransactionRunner transactions,
            ServiceRequestRepository requests) {
        this.subscriptions = subscriptions;
        this.kinds = kinds;
        this.filing = filing;
        this.whatIf = whatIf;
        this.customers = customers;
        this.transactions = transactions;
        this.requests = requests;
    }

    @GetMapping
    ModelAndView form(
            @AuthenticationPrincipal Subscriber subscriber, @PathVariable String contract, @PathVariable String kind) {
        return unlessBarred(subscriptions.named(subscriber.customerId(), contract), kinds.named(kind), FormPage::blank);
    }

    @PostMapping
    ModelAndView review(
            @AuthenticationPrincipal Subscriber subscriber,
            @PathVariable String contract,
            @PathVariable("kind") String code,
            @RequestParam Map<String, String> typed) {
        Subscription subscription = subscriptions.named(subscriber.customerId(), contract);
        RequestType kind = kinds.named(code);
        return unlessBarred(
                subscription,
                kind,
                page -> accepted(
                        subscription, kind, page, typed, details -> review(subscription, kind, page, details, typed)));
    }

    /** Checks all again under the lock. A second press finds its reference filed. */
    @PostMapping(params = "confirm")
    ModelAndView confirm(
            @AuthenticationPrincipal Subscriber subscriber,
            @PathVariable String contract,
            @PathVariable("kind") String code,
            @RequestParam Map<String, String> typed,
            RedirectAttributes flash) {
        String reference = FormPage.reference(typed);
        RequestType kind = kinds.named(code);
        Supplier<ModelAndView> filed = () -> Pages.done("/requests/" + reference, flash, Phrase.of("request.filed"));
        return transactions.write(() -> {
            customers.lockGroup(subscriber.customerId());
            Subscription subscription = subscriptions.named(subscriber.customerId(), contract);
            if (subscription.requests().stream()
                    .anyMatch(request -> request.reference().equals(reference))) {
                return filed.get();
            }
            return unlessBarred(
                    subscription,
                    kind,
                    page -> accepted(subscription, kind, page, typed, details -> {
                        filing.file(kind, subscription, details, reference);
                        return filed.get();
                    }));
        });
    }

    private ModelAndView review(
            Subscription subscription, RequestType kind, FormPage page, Answers details, Map<String, String> typed) {
        ServiceRequest draft = RequestFilingService.draft(kind, subscription, details, References.next('S'));
        return new ModelAndView("servicedesk/request/review")
                .addObject("draft", draft)
                .addObject("contract", subscription.contract())
                .addObject("asked", page.form().inWords(details))
                .addObject("typed", page.form().showing(typed))
                .addObject("notes", kind.notes(subscription, draft))
                .addObject(
                        "preview",
                        kind.supposition(details)
                                .map(change -> whatIf.of(
                                        subscription.household(),
                                        ifOpenRequestsAreMet(subscription),
                                        subscription.contract(),
                                        change))
                                .orElse(null));
    }

    private Portfolio ifOpenRequestsAreMet(Subscription subscription) {
        Portfolio expected = subscription.household();
        for (ServiceRequest other : requests.of(expected.customerIds())) {
            Optional<ContractScenario> change =
                    other.isOpen() ? kinds.named(other.kind()).supposition(other.details()) : Optional.empty();
            if (change.isPresent() && expected.contract(other.contractId()).isPresent()) {
                expected = change.get().applyTo(expected, other.contractId());
            }
        }
        return expected;
    }

    /** Goes on with the details if both the form and the kind accept them. */
    private static ModelAndView accepted(
            Subscription subscription,
            RequestType kind,
            FormPage page,
            Map<String, String> typed,
            Function<Answers, ModelAndView> next) {
        return page.submit(typed, (answers, errors) -> {
            Answers details = kind.accept(subscription, answers, errors);
            return errors.any() ? page.blank() : next.apply(details);
        });
    }

    private static ModelAndView unlessBarred(
            Subscription subscription, RequestType kind, Function<FormPage, ModelAndView> answer) {
        if (!kind.isOfferedFor(subscription)) {
            throw Pages.notFound();
        }
        FormPage page = new FormPage(
                "kind." + kind.code(),
                subscription.contract().label(),
                "/services/" + subscription.contract().slug(),
                kind.form(subscription));
        return RequestFilingService.objection(kind, subscription)
                .map(why -> new ModelAndView("servicedesk/request/unavailable")
                        .addObject("page", page)
                        .addObject("why", why))
                .orElseGet(() -> answer.apply(page));
    }
}
