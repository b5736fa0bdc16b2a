package hu.kapcsolat.bundle.change;

import hu.kapcsolat.bundle.pricing.PricingImpact;
import hu.kapcsolat.customer.directory.CustomerScope;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.web.Pages;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping({"", CustomerScope.STAFF})
class BundleChangeController {
    private final BundleChangeService changes;

    BundleChangeController(BundleChangeService changes) {
        this.changes = changes;
    }

    @GetMapping("/bundles/invite")
    ModelAndView askForNumber(CustomerScope scope, @RequestParam String bundle, RedirectAttributes flash) {
        return changes.review(scope.customerId(), invitation(bundle, ""))
                .map(any -> invitePage(bundle))
                .orElseGet(() -> gone(scope, flash));
    }

    @PostMapping("/bundles/invite")
    ModelAndView checkNumber(
            CustomerScope scope,
            @RequestParam String bundle,
            @RequestParam(defaultValue = "") String number,
            RedirectAttributes flash) {
        BundleChangeRequest request = invitation(bundle, number);
        return changes.review(scope.customerId(), request)
                .map(review -> {
                    Phrase objection = review.change().objection();
                    return objection == null
                            ? reviewPage(scope, request, review)
                            : new FormErrors()
                                    .reject("number", objection)
                                    .on(invitePage(bundle).addObject("number", number));
                })
                .orElseGet(() -> gone(scope, flash));
    }

    @GetMapping("/bundles/change")
    ModelAndView review(CustomerScope scope, BundleChangeRequest request, RedirectAttributes flash) {
        return changes.review(scope.customerId(), request)
                .map(review -> reviewPage(scope, request, review))
                .orElseGet(() -> gone(scope, flash));
    }

    @Once
    @PostMapping("/bundles/change")
    ModelAndView confirm(CustomerScope scope, BundleChangeRequest request, RedirectAttributes flash) {
        String reference = References.next('B');
        return changes.reviewLocked(scope.customerId(), request)
                .map(review -> changes.confirm(review, scope.customerId(), reference)
                        .map(objection -> new FormErrors()
                                .reject("main", objection)
                                .on(reviewPage(scope, request, review).addObject("objection", objection)))
                        .orElseGet(() -> Pages.redirect(scope.receipt(reference))))
                .orElseGet(() -> gone(scope, flash));
    }

    private static ModelAndView invitePage(String bundle) {
        return new ModelAndView("bundle/change/invite").addObject("bundle", bundle);
    }

    private static ModelAndView reviewPage(
            CustomerScope scope, BundleChangeRequest request, BundleChangeService.Review review) {
        BundleChangeRules rules = review.rules();
        BundleChangeRequest decline =
                BundleChangeRequest.of(request.bundle(), BundleChangeRequest.Action.DECLINE, request.contract());
        return new ModelAndView("bundle/change/review")
                .addObject("change", request)
                .addObject("question", review.change().question())
                .addObject("objection", review.change().objection())
                .addObject("joining", review.change().isJoining())
                .addObject("nextChangeOn", rules.isLimited(review.change()) ? rules.nextMonth() : null)
                .addObject(
                        "impact",
                        PricingImpact.of(
                                rules.pricing(), review.after(), rules.household(), rules.today(), rules.today()))
                .addObject(
                        "decline",
                        request.action() == BundleChangeRequest.Action.ACCEPT ? scope.page(decline.address()) : null);
    }

    /** A page that has gone stale and somebody else's bundle get the same answer. */
    private static ModelAndView gone(CustomerScope scope, RedirectAttributes flash) {
        return Pages.warned(scope.home("/bundles"), flash, Phrase.of("change.gone"));
    }

    private static BundleChangeRequest invitation(String bundle, String number) {
        return new BundleChangeRequest(bundle, BundleChangeRequest.Action.INVITE, null, null, number, null);
    }
}
