package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.directory.CustomerScope;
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
@RequestMapping({NewRequestController.PATH, CustomerScope.STAFF + NewRequestController.PATH})
class NewRequestController {

    static final String PATH = "/services/{contract}/{kind}";

    private final SubscriptionLoader subscriptions;
    private final RequestHandlingService handling;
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
            ServiceRequestRepository requests,
            RequestHandlingService handling) {
        this.subscriptions = subscriptions;
        this.requestTypes = requestTypes;
        this.filing = filing;
        this.whatIf = whatIf;
        this.customers = customers;
        this.transactions = transactions;
        this.requests = requests;
        this.handling = handling;
    }

    /** A page that leads here can fill in the form through the address. */
    @GetMapping
    ModelAndView form(
            CustomerScope scope,
            @PathVariable String contract,
            @PathVariable("kind") String code,
            @RequestParam Map<String, String> given) {
        return ifAvailable(
                scope,
                subscriptions.getBySlug(scope.customerId(), contract),
                requestTypes.get(code),
                page -> new FormPage(
                                page.key(),
                                page.about(),
                                page.back(),
                                page.form().prefilled(given))
                        .blank());
    }

    @PostMapping
    ModelAndView review(
            CustomerScope scope,
            @PathVariable String contract,
            @PathVariable("kind") String code,
            @RequestParam Map<String, String> typed) {
        Subscription subscription = subscriptions.getBySlug(scope.customerId(), contract);
        RequestType type = requestTypes.get(code);
        return ifAvailable(
                scope,
                subscription,
                type,
                page -> accepted(
                        subscription, type, page, typed, details -> review(subscription, type, page, details, typed)));
    }

    /** Checks all again under the lock. A second press finds its reference filed. */
    @PostMapping(params = "confirm")
    ModelAndView confirm(
            CustomerScope scope,
            @PathVariable String contract,
            @PathVariable("kind") String code,
            @RequestParam Map<String, String> typed,
            RedirectAttributes flash) {
        String reference = FormPage.reference(typed);
        RequestType type = requestTypes.get(code);
        Supplier<ModelAndView> filed = () -> Pages.done(
                scope.request(reference),
                flash,
                Phrase.of(
                        type.isImmediate()
                                ? "request.done"
                                : scope.byStaff() ? "request.taken-down" : "request.filed"));
        return transactions.write(() -> {
            customers.lockGroup(scope.customerId());
            Subscription subscription = subscriptions.getBySlug(scope.customerId(), contract);
            if (subscription.requests().stream()
                    .anyMatch(request -> request.reference().equals(reference))) {
                return filed.get();
            }
            return ifAvailable(
                    scope,
                    subscription,
                    type,
                    page -> accepted(subscription, type, page, typed, details -> {
                        ServiceRequest request = filing.file(type, subscription, details, reference);
                        if (type.isImmediate()) {
                            handling.close(
                                    new OpenRequest(request, type, subscription),
                                    RequestState.RESOLVED,
                                    Answers.NONE,
                                    type.notes(subscription, request));
                        }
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
                .addObject("immediate", type.isImmediate())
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
            CustomerScope scope, Subscription subscription, RequestType type, Function<FormPage, ModelAndView> answer) {
        if (!type.isOfferedFor(subscription)) {
            throw new NotFoundException();
        }
        FormPage page = new FormPage(
                "kind." + type.code(),
                subscription.contract().label(),
                scope.page("/services/" + subscription.contract().slug()),
                type.form(subscription));
        return RequestFilingService.objection(type, subscription)
                .map(why -> new ModelAndView("servicedesk/request/unavailable")
                        .addObject("page", page)
                        .addObject("why", why))
                .orElseGet(() -> answer.apply(page).addObject("warnings", type.warnings(subscription)));
    }
}
