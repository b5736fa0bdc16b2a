package hu.kapcsolat.portal.unification;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.identity.signin.PasswordService;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.web.Pages;
import jakarta.servlet.http.HttpSession;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.SessionAttribute;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The last steps of registering: the review, the confirmation and its receipt. */
@Controller
class UnificationReviewController {

    private final UnificationPreviewer previewer;
    private final UnificationService unification;
    private final DeclarationRepository declarations;
    private final CustomerRepository customers;
    private final Translator translator;
    private final PasswordService passwords;

    UnificationReviewController(
            UnificationPreviewer previewer,
            UnificationService unification,
            DeclarationRepository declarations,
            CustomerRepository customers,
            Translator translator,
            PasswordService passwords) {
        this.previewer = previewer;
        this.unification = unification;
        this.declarations = declarations;
        this.customers = customers;
        this.translator = translator;
        this.passwords = passwords;
    }

    @GetMapping("/unify/review")
    ModelAndView review(
            @AuthenticationPrincipal Subscriber subscriber,
            @SessionAttribute(name = UnificationStartController.PROPOSAL, required = false) @Nullable
                    UnificationProposal proposal,
            HttpSession session,
            RedirectAttributes flash) {
        if (proposal == null) {
            return Pages.redirect("/unify");
        }
        Optional<CustomerId> stale = proposal.staleProof(passwords);
        if (stale.isPresent()) {
            session.removeAttribute(UnificationStartController.PROPOSAL);
            return Pages.warned(
                    "/unify", flash, Phrase.of("unify.error.stale", stale.get().grouped()));
        }
        String address =
                customers.find(subscriber.customerId()).map(Customer::address).orElse("");
        return page(proposal, previewer.of(subscriber.customerId(), proposal), address, false);
    }

    @Once
    @PostMapping("/unify/review")
    ModelAndView confirm(
            @AuthenticationPrincipal Subscriber subscriber,
            @SessionAttribute(name = UnificationStartController.PROPOSAL, required = false) @Nullable
                    UnificationProposal proposal,
            @RequestParam(defaultValue = "") String reference,
            @RequestParam(defaultValue = "") String address,
            @RequestParam(defaultValue = "false") boolean declared,
            HttpSession session,
            Locale language) {
        if (proposal == null
                || !proposal.reference().equals(reference)
                || proposal.staleProof(passwords).isPresent()) {
            return Pages.redirect("/unify/review");
        }
        FormErrors errors = new FormErrors();
        String cardAddress = errors.text("address", Customer.LONGEST_ADDRESS, address, "unify.error.address");
        if (!declared) {
            errors.reject("declared", Phrase.of("unify.error.declared"));
        }
        UnificationPreview preview = previewer.of(subscriber.customerId(), proposal);
        if (!errors.any()) {
            unification
                    .register(
                            subscriber.customerId(),
                            proposal,
                            cardAddress,
                            translator.getMessage(preview.wording(), language))
                    .ifPresent(why -> errors.reject("declared", why));
        }
        if (errors.any()) {
            return errors.on(page(proposal, preview, address, declared));
        }
        session.removeAttribute(UnificationStartController.PROPOSAL);
        return Pages.redirect("/unify/done/" + proposal.reference());
    }

    @GetMapping("/unify/done/{reference}")
    ModelAndView receipt(@AuthenticationPrincipal Subscriber subscriber, @PathVariable String reference) {
        return new ModelAndView("portal/unification/done")
                .addObject(
                        "declaration",
                        declarations
                                .findByReferenceAndCustomerIdIn(
                                        reference,
                                        customers
                                                .groupOf(subscriber.customerId())
                                                .toList())
                                .orElseThrow(NotFoundException::new));
    }

    private static ModelAndView page(
            UnificationProposal proposal, UnificationPreview preview, String address, boolean declared) {
        return new ModelAndView("portal/unification/review")
                .addObject("reference", proposal.reference())
                .addObject("effect", preview)
                .addObject("address", address)
                .addObject("declared", declared);
    }
}
