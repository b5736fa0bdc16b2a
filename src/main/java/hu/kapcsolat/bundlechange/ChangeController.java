package hu.kapcsolat.bundlechange;

import hu.kapcsolat.bundle.Impact;
import hu.kapcsolat.customer.Subscriber;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.References;
import hu.kapcsolat.platform.web.FormErrors;
import hu.kapcsolat.platform.web.Pages;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
class ChangeController {
    private final BundleChanges changes;

    ChangeController(BundleChanges changes) {
        this.changes = changes;
    }

    @GetMapping("/bundles/invite")
    ModelAndView askForNumber(@AuthenticationPrincipal Subscriber subscriber, @RequestParam String bundle) {
        reviewOf(subscriber, invitation(bundle, ""));
        return new ModelAndView("bundlechange/invite").addObject("bundle", bundle);
    }

    @PostMapping("/bundles/invite")
    ModelAndView checkNumber(
            @AuthenticationPrincipal Subscriber subscriber,
            @RequestParam String bundle,
            @RequestParam(defaultValue = "") String number) {
        Wish wish = invitation(bundle, number);
        Phrase objection = reviewOf(subscriber, wish).change().objection();
        return objection == null
                ? Pages.redirect(wish.address())
                : new FormErrors()
                        .reject("number", objection)
                        .on(askForNumber(subscriber, bundle).addObject("number", number));
    }

    @GetMapping("/bundles/change")
    ModelAndView review(@AuthenticationPrincipal Subscriber subscriber, Wish wish) {
        BundleChanges.Review review = reviewOf(subscriber, wish);
        ChangeRules rules = review.rules();
        Wish decline = new Wish(wish.bundle(), Wish.Action.DECLINE, wish.contract(), null, null);
        return new ModelAndView("bundlechange/review")
                .addObject("question", review.change().question())
                .addObject("objection", review.change().objection())
                .addObject(
                        "impact",
                        Impact.of(rules.pricing(), review.after(), rules.household(), rules.today(), rules.today()))
                .addObject("decline", wish.action() == Wish.Action.ACCEPT ? decline.address() : null)
                .addObject("reference", References.next('B'));
    }

    @PostMapping("/bundles/change")
    ModelAndView confirm(@AuthenticationPrincipal Subscriber subscriber, Wish wish, @RequestParam String reference) {
        return changes.confirm(subscriber.customerId(), wish, Pages.reference(reference))
                .map(objection -> new FormErrors()
                        .reject("main", objection)
                        .on(review(subscriber, wish).addObject("objection", objection)))
                .orElseGet(() -> Pages.redirect("/receipts/" + reference));
    }

    private BundleChanges.Review reviewOf(Subscriber subscriber, Wish wish) {
        return changes.review(subscriber.customerId(), wish).orElseThrow(Pages::notFound);
    }

    private static Wish invitation(String bundle, String number) {
        return new Wish(bundle, Wish.Action.INVITE, null, null, number);
    }
}
