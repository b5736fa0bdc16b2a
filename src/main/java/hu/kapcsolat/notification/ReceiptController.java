package hu.kapcsolat.notification;

import hu.kapcsolat.customer.Customers;
import hu.kapcsolat.customer.Subscriber;
import hu.kapcsolat.platform.web.Pages;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.servlet.ModelAndView;

@Controller
class ReceiptController {
    private final Notices notices;
    private final Customers customers;

    ReceiptController(Notices notices, Customers customers) {
        this.notices = notices;
        this.customers = customers;
    }

    @GetMapping("/receipts/{reference}")
    ModelAndView receipt(@AuthenticationPrincipal Subscriber subscriber, @PathVariable String reference) {
        Notices.Notice notice = notices.find(customers.groupOf(subscriber.customerId()), reference)
                .orElseThrow(Pages::notFound);
        return new ModelAndView("notification/receipt").addObject("notice", notice);
    }
}
