package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.directory.CustomerScope;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.form.Review;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.Pages;
import hu.kapcsolat.servicedesk.whatif.ContractScenario;
import hu.kapcsolat.servicedesk.whatif.WhatIfService;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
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
    private final ServiceRequestRepository requests;

    NewRequestController(
            SubscriptionLoader subscriptions,
            RequestTypeRegistry requestTypes,
            RequestFilingService filing,
            WhatIfService whatIf,
            CustomerRepository customers,
            ServiceRequestRepository requests,
            RequestHandlingService handling) {
        this.subscriptions = subscriptions;
        this.requestTypes = requestTypes;
        this.filing = filing;
        this.whatIf = whatIf;
        this.customers = customers;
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
                given,
                page -> new FormPage(
                                page.key(),
                                page.about(),
                                page.back(),
                                page.form().prefilled(given))
                        .blank());
    }

    /** The rules see the contract under its lock, so a confirmation is checked against all that came before it. */
    @Once
    @PostMapping
    ModelAndView file(
            CustomerScope scope,
            @PathVariable String contract,
            @PathVariable("kind") String code,
            @RequestParam Map<String, String> typed,
            RedirectAttributes flash) {
        customers.lockGroup(scope.customerId());
        Subscription subscription = subscriptions.getBySlug(scope.customerId(), contract);
        RequestType type = requestTypes.get(code);
        return ifAvailable(
                scope,
                subscription,
                type,
                typed,
                page -> page.review(typed, (answers, errors) -> {
                    Answers details = type.accept(subscription, answers, errors);
                    if (errors.any()) {
                        return Review.refused();
                    }
                    ServiceRequest draft = RequestFilingService.draft(type, subscription, details);
                    return Review.of(
                                    "servicedesk/request/review",
                                    () -> filed(
                                            new OpenRequest(
                                                    filing.file(type, subscription, details), type, subscription),
                                            scope,
                                            flash))
                            .with("filed", draft)
                            .with("contract", subscription.contract())
                            .with("asked", page.form().inWords(details))
                            .with("immediate", type.isImmediate())
                            .with("notes", type.notes(subscription, draft))
                            .with(
                                    "preview",
                                    type.scenario(details)
                                            .map(change -> whatIf.of(
                                                    subscription.household(),
                                                    ifOpenRequestsAreMet(subscription),
                                                    subscription.contract(),
                                                    change))
                                            .orElse(null));
                }));
    }

    private ModelAndView filed(OpenRequest open, CustomerScope scope, RedirectAttributes flash) {
        boolean immediate = open.type().isImmediate();
        if (immediate) {
            handling.close(
                    open, RequestState.RESOLVED, Answers.NONE, open.type().notes(open.subscription(), open.request()));
        }
        return Pages.done(
                scope.request(open.request().reference()),
                flash,
                Phrase.of(immediate ? "request.done" : scope.byStaff() ? "request.taken-down" : "request.filed"));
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

    private static ModelAndView ifAvailable(
            CustomerScope scope,
            Subscription subscription,
            RequestType type,
            Map<String, String> typed,
            Function<FormPage, ModelAndView> answer) {
        if (!subscription.offers(type)) {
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
                .orElseGet(() -> answer.apply(page)
                        .addObject("warnings", type.warnings(subscription))
                        .addObject("carried", type.carried(subscription, typed)));
    }
}
