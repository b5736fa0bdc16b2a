package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.web.Paged;
import hu.kapcsolat.platform.web.Pages;
import java.util.List;
import java.util.Optional;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

/** The subscriber's side of their requests. */
@Controller
@RequestMapping("/requests")
class RequestsController {
    private static final int SHOWN = 25;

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
        return new ModelAndView("servicedesk/request/list")
                .addObject("views", Paged.of(views.of(subscriber.customerId()), SHOWN));
    }

    @GetMapping("/{reference}")
    ModelAndView one(@AuthenticationPrincipal Subscriber subscriber, @PathVariable String reference) {
        return pages.forSubscriber(subscriber.customerId(), reference);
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
        ServiceRequest request =
                handling.lock(views.get(subscriber.customerId(), reference).request());
        Optional.of(request)
                .filter(ServiceRequest::isOpen)
                .map(handling::load)
                .filter(OpenRequest::mayBeWithdrawn)
                .ifPresent(open -> handling.close(open, RequestState.WITHDRAWN, Answers.NONE, List.of()));
        return Pages.redirect("/requests/" + reference);
    }
}
