package hu.kapcsolat.bundle.change;

import hu.kapcsolat.bundle.pricing.PricingImpact;
import hu.kapcsolat.customer.directory.CustomerScope;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.web.Pages;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping({"", CustomerScope.STAFF})
class BundleChangeController {
    private final BundleChangeService changes;

    BundleChangeController(BundleChangeService changes) {
        this.changes = changes;
    }

    @GetMapping("/bundles/invite")
    ModelAndView askForNumber(CustomerScope scope, @RequestParam String bundle) {
        reviewOf(scope, invitation(bundle, ""));
        return new ModelAndView("bundle/change/invite").addObject("bundle", bundle);
    }

    @PostMapping("/bundles/invite")
    ModelAndView checkNumber(
            CustomerScope scope, @RequestParam String bundle, @RequestParam(defaultValue = "") String number) {
        BundleChangeRequest request = invitation(bundle, number);
        Phrase objection = reviewOf(scope, request).change().objection();
        return objection == null
                ? review(scope, request).addObject("change", request)
                : new FormErrors()
                        .reject("number", objection)
                        .on(askForNumber(scope, bundle).addObject("number", number));
    }

    @GetMapping("/bundles/change")
    ModelAndView review(CustomerScope scope, @ModelAttribute("change") BundleChangeRequest request) {
        BundleChangeService.Review review = reviewOf(scope, request);
        BundleChangeRules rules = review.rules();
        BundleChangeRequest decline = new BundleChangeRequest(
                request.bundle(), BundleChangeRequest.Action.DECLINE, request.contract(), null, null);
        return new ModelAndView("bundle/change/review")
                .addObject("question", review.change().question())
                .addObject("objection", review.change().objection())
                .addObject("joining", review.change().isJoining())
                .addObject(
                        "impact",
                        PricingImpact.of(
                                rules.pricing(), review.after(), rules.household(), rules.today(), rules.today()))
                .addObject(
                        "decline",
                        request.action() == BundleChangeRequest.Action.ACCEPT ? scope.page(decline.address()) : null);
    }

    @Once
    @PostMapping("/bundles/change")
    ModelAndView confirm(CustomerScope scope, @ModelAttribute("change") BundleChangeRequest request) {
        String reference = References.next('B');
        return changes.confirm(scope.customerId(), request, reference)
                .map(objection -> new FormErrors()
                        .reject("main", objection)
                        .on(review(scope, request).addObject("objection", objection)))
                .orElseGet(() -> Pages.redirect(scope.receipt(reference)));
    }

    private BundleChangeService.Review reviewOf(CustomerScope scope, BundleChangeRequest request) {
        return changes.review(scope.customerId(), request).orElseThrow(NotFoundException::new);
    }

    private static BundleChangeRequest invitation(String bundle, String number) {
        return new BundleChangeRequest(bundle, BundleChangeRequest.Action.INVITE, null, null, number);
    }
}
