package hu.kapcsolat.customer.notice;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.platform.NotFoundException;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.servlet.ModelAndView;

@Controller
class ReceiptController {
    private final NoticeService notices;
    private final CustomerRepository customers;

    ReceiptController(NoticeService notices, CustomerRepository customers) {
        this.notices = notices;
        this.customers = customers;
    }

    @GetMapping("/receipts/{reference}")
    ModelAndView receipt(@AuthenticationPrincipal Subscriber subscriber, @PathVariable String reference) {
        return page(subscriber.customerId(), reference);
    }

    @GetMapping("/staff/customers/{customerId}/receipts/{reference}")
    ModelAndView receiptForStaff(@PathVariable CustomerId customerId, @PathVariable String reference) {
        Customer customer = customers.get(customerId);
        return page(customer.id(), reference).addObject("customer", customer);
    }

    private ModelAndView page(CustomerId customerId, String reference) {
        return new ModelAndView("customer/notice/receipt")
                .addObject(
                        "notice",
                        notices.find(customers.groupOf(customerId), reference).orElseThrow(NotFoundException::new));
    }
}
