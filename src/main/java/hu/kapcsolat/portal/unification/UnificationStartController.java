package hu.kapcsolat.portal.unification;

import static java.util.Objects.requireNonNullElseGet;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.identity.signin.PasswordRules;
import hu.kapcsolat.identity.signin.PasswordService;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.Pages;
import jakarta.servlet.http.HttpSession;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.SessionAttribute;
import org.springframework.web.servlet.ModelAndView;

/** The first step of registering, in which each further ID is proved with its own password. */
@Controller
class UnificationStartController {
    static final String PROPOSAL = "unification.proposal";

    private final PortfolioLoader portfolios;
    private final CustomerRepository customers;
    private final PasswordService passwords;
    private final DeclarationRepository declarations;

    UnificationStartController(
            PortfolioLoader portfolios,
            CustomerRepository customers,
            PasswordService passwords,
            DeclarationRepository declarations) {
        this.portfolios = portfolios;
        this.customers = customers;
        this.passwords = passwords;
        this.declarations = declarations;
    }

    @GetMapping("/unify")
    ModelAndView start(
            @AuthenticationPrincipal Subscriber subscriber,
            @SessionAttribute(name = PROPOSAL, required = false) @Nullable UnificationProposal proposal) {
        Portfolio household = portfolios.householdOf(subscriber.customerId());
        return new ModelAndView("portal/unification/start")
                .addObject("customer", household.customer(subscriber.customerId()))
                .addObject("household", household)
                .addObject("proved", proposal == null ? List.of() : proposal.provedIds())
                .addObject(
                        "declarations",
                        declarations.findByCustomerIdInOrderByIdDesc(
                                household.customerIds().toList()));
    }

    @PostMapping("/unify")
    ModelAndView prove(
            @AuthenticationPrincipal Subscriber subscriber,
            @SessionAttribute(name = PROPOSAL, required = false) @Nullable UnificationProposal proposal,
            @RequestParam(defaultValue = "") String customerId,
            @RequestParam(defaultValue = "") String password,
            HttpSession session) {
        FormErrors errors = new FormErrors();
        String idDigits = errors.digits("customerId", CustomerId.LENGTH, customerId, "signin.error.id");
        String digits = errors.digits("password", PasswordRules.LENGTH, password, "password.error.length");
        if (idDigits.equals(subscriber.customerId().value())) {
            errors.reject("customerId", Phrase.of("unify.error.own"));
        }
        if (!errors.any()) {
            passwords
                    .check(new CustomerId(idDigits), digits)
                    .objection(Phrase.of("signin.error.wrong"))
                    .ifPresent(why -> errors.reject("password", why));
        }
        // Nothing may be said about the other ID until its password has been proved.
        if (!errors.any()) {
            UnificationService.objection(
                            customers.get(subscriber.customerId()), customers.get(new CustomerId(idDigits)))
                    .ifPresent(why -> errors.reject("customerId", why));
        }
        if (errors.any()) {
            return errors.on(start(subscriber, proposal).addObject("customerId", customerId));
        }
        session.setAttribute(
                PROPOSAL,
                requireNonNullElseGet(proposal, UnificationProposal::alone)
                        .with(new CustomerId(idDigits), passwords.stampOf(new CustomerId(idDigits))));
        return Pages.redirect("/unify/review");
    }

    @PostMapping("/unify/alone")
    ModelAndView alone(HttpSession session) {
        session.setAttribute(PROPOSAL, UnificationProposal.alone());
        return Pages.redirect("/unify/review");
    }

    @PostMapping("/unify/cancel")
    ModelAndView cancel(HttpSession session) {
        session.removeAttribute(PROPOSAL);
        return Pages.redirect("/unify");
    }
}
