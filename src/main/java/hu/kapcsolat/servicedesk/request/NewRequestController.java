package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.platform.NotFoundException;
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

/** Shows the form of any type of request, its review and its confirmation. */
@Controller
@RequestMapping("/services/{contract}/{kind}")
class NewRequestController {

    private final SubscriptionLoader subscriptions;
    private final RequestTypeRegistry requestTypes;
    private final RequestFilingService filing;
    private final WhatIfService whatIf;
    private final CustomerRepository customers;
    private final TransactionRunner transactions;
    private final ServiceRequestRepository requests;

    NewRequestController(
            SubscriptionLoader subscriptions,
            RequestTypeRegistry requestTypes,
            RequestFilingService filing,
            WhatIfService whatIf,
            CustomerRepository customers,
            TransactionRunner transactions,
            ServiceRequestRepository requests) {
        this.subscriptions = subscriptions;
        this.requestTypes = requestTypes;
        this.filing = filing;
        this.whatIf = whatIf;
        this.customers = customers;
        this.transactions = transactions;
        this.requests = requests;
    }

    @GetMapping
    ModelAndView form(
            @AuthenticationPrincipal Subscriber subscriber,
            @PathVariable String contract,
            @PathVariable("kind") String code) {
        return ifAvailable(
                subscriptions.getBySlug(subscriber.customerId(), contract), requestTypes.get(code), FormPage::blank);
    }

    @PostMapping
    ModelAndView review(
            @AuthenticationPrincipal Subscriber subscriber,
            @PathVariable String contract,
            @PathVariable("kind") String code,
            @RequestParam Map<String, String> typed) {
        Subscription subscription = subscriptions.getBySlug(subscriber.customerId(), contract);
        RequestType type = requestTypes.get(code);
        return ifAvailable(
                subscription,
                type,
                page -> accepted(
                        subscription, type, page, typed, details -> review(subscription, type, page, details, typed)));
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
        RequestType type = requestTypes.get(code);
        Supplier<ModelAndView> filed = () -> Pages.done("/requests/" + reference, flash, Phrase.of("request.filed"));
        return transactions.write(() -> {
            customers.lockGroup(subscriber.customerId());
            Subscription subscription = subscriptions.getBySlug(subscriber.customerId(), contract);
            if (subscription.requests().stream()
                    .anyMatch(request -> request.reference().equals(reference))) {
                return filed.get();
            }
            return ifAvailable(
                    subscription,
                    type,
                    page -> accepted(subscription, type, page, typed, details -> {
                        filing.file(type, subscription, details, reference);
                        return filed.get();
                    }));
        });
    }

    private ModelAndView review(
            Subscription subscription, RequestType type, FormPage page, Answers details, Map<String, String> typed) {
        ServiceRequest draft = RequestFilingService.draft(type, subscription, details, References.next('S'));
        return new ModelAndView("servicedesk/request/review")
                .addObject("draft", draft)
                .addObject("contract", subscription.contract())
                .addObject("asked", page.form().inWords(details))
                .addObject("typed", page.form().showing(typed))
                .addObject("notes", type.notes(subscription, draft))
                .addObject(
                        "preview",
                        type.scenario(details)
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
                    other.isOpen() ? requestTypes.get(other.type()).scenario(other.details()) : Optional.empty();
            ContractId contractId = other.contractId();
            if (change.isPresent()
                    && contractId != null
                    && expected.contract(contractId).isPresent()) {
                expected = change.get().applyTo(expected, contractId);
            }
        }
        return expected;
    }

    /** Goes on with the details if both the form and the request's type accept them. */
    private static ModelAndView accepted(
            Subscription subscription,
            RequestType type,
            FormPage page,
            Map<String, String> typed,
            Function<Answers, ModelAndView> next) {
        return page.submit(typed, (answers, errors) -> {
            Answers details = type.accept(subscription, answers, errors);
            return errors.any() ? page.blank() : next.apply(details);
        });
    }

    private static ModelAndView ifAvailable(
            Subscription subscription, RequestType type, Function<FormPage, ModelAndView> answer) {
        if (!type.isOfferedFor(subscription)) {
            throw new NotFoundException();
        }
        FormPage page = new FormPage(
                "kind." + type.code(),
                subscription.contract().label(),
                "/services/" + subscription.contract().slug(),
                type.form(subscription));
        return RequestFilingService.objection(type, subscription)
                .map(why -> new ModelAndView("servicedesk/request/unavailable")
                        .addObject("page", page)
                        .addObject("why", why))
                .orElseGet(() -> answer.apply(page));
    }
}
