package hu.kapcsolat.portal.unification;

import static java.util.Objects.requireNonNullElseGet;

import hu.kapcsolat.customer.directory.Customer;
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

/** The first step: proving each further ID with its own password. */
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
                .addObject("declarations", declarations.findByCustomerIdInOrderByIdDesc(household.customerIds()));
    }

    @PostMapping("/unify")
    ModelAndView prove(
            @AuthenticationPrincipal Subscriber subscriber,
            @SessionAttribute(name = PROPOSAL, required = false) @Nullable UnificationProposal proposal,
            @RequestParam(defaultValue = "") String customerId,
            @RequestParam(defaultValue = "") String password,
            HttpSession session) {
        FormErrors errors = new FormErrors();
        String id = errors.digits("customerId", Customer.ID_LENGTH, customerId, "signin.error.id");
        String digits = errors.digits("password", PasswordRules.LENGTH, password, "password.error.length");
        if (id.equals(subscriber.customerId())) {
            errors.reject("customerId", Phrase.of("unify.error.own"));
        }
        if (!errors.any()) {
            passwords
                    .check(id, digits)
                    .objection(Phrase.of("signin.error.wrong"))
                    .ifPresent(why -> errors.reject("password", why));
        }
        // Only after the password: before it, nothing may be said about the other ID.
        if (!errors.any()) {
            UnificationService.objection(customers.one(subscriber.customerId()), customers.one(id))
                    .ifPresent(why -> errors.reject("customerId", why));
        }
        if (errors.any()) {
            return errors.on(start(subscriber, proposal).addObject("customerId", customerId));
        }
        session.setAttribute(
                PROPOSAL,
                requireNonNullElseGet(proposal, UnificationProposal::alone).with(id));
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
