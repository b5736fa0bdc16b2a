package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.Pages;
import java.util.List;
import java.util.Map;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The subscriber's side of their requests. */
@Controller
@RequestMapping("/requests")
class RequestsController {

    private final RequestViewService views;
    private final RequestPageService pages;
    private final RequestHandlingService handling;

    RequestsController(RequestViewService views, RequestPageService pages, RequestHandlingService handling) {
        this.views = views;
        this.pages = pages;
        this.handling = handling;
    }

    @GetMapping
    ModelAndView list(@AuthenticationPrincipal Subscriber subscriber) {
        return new ModelAndView("servicedesk/request/list").addObject("views", views.of(subscriber.customerId()));
    }

    @GetMapping("/{reference}")
    ModelAndView one(@AuthenticationPrincipal Subscriber subscriber, @PathVariable String reference) {
        return pages.forSubscriber(subscriber.customerId(), reference);
    }

    @Once
    @PostMapping("/{reference}")
    ModelAndView reply(
            @AuthenticationPrincipal Subscriber subscriber,
            @PathVariable String reference,
            @RequestParam Map<String, String> typed,
            RedirectAttributes flash) {
        ServiceRequest request = views.get(subscriber.customerId(), reference).request();
        FormErrors errors = new FormErrors();
        Answers answers = RequestPageService.REPLY.read(typed, errors);
        if (!errors.any()
                && handling.withOpenRequest(request, open -> {
                            handling.reply(open, answers.text("message"));
                            return true;
                        })
                        .isEmpty()) {
            errors.reject("message", Phrase.of("request.error.closed"));
        }
        return errors.any()
                ? errors.on(one(subscriber, reference).addObject("reply", RequestPageService.REPLY.showing(typed)))
                : Pages.done("/requests/" + reference, flash, Phrase.of("request.replied"));
    }

    @GetMapping("/{reference}/withdraw")
    ModelAndView askToWithdraw(@AuthenticationPrincipal Subscriber subscriber, @PathVariable String reference) {
        RequestView view = views.get(subscriber.customerId(), reference);
        String page = "/requests/" + reference;
        return view.withdrawable()
                ? new FormPage("request.withdraw", view.request().title(), page, Form.of()).blank()
                : Pages.redirect(page);
    }

    @Once
    @PostMapping("/{reference}/withdraw")
    ModelAndView withdraw(@AuthenticationPrincipal Subscriber subscriber, @PathVariable("reference") String reference) {
        handling.withOpenRequest(views.get(subscriber.customerId(), reference).request(), open -> {
            if (open.mayBeWithdrawn()) {
                handling.close(open, RequestState.WITHDRAWN, Answers.NONE, List.of());
            }
            return true;
        });
        return Pages.redirect("/requests/" + reference);
    }
}
