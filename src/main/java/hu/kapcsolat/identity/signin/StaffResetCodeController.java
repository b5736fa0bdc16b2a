package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.text.Digits;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** For a subscriber with no e-mail address, or none that they can reach. */
@Controller
@RequestMapping("/staff/customers/{customerId}/code")
class StaffResetCodeController {
    private final CustomerRepository customers;
    private final ResetCodeService codes;

    StaffResetCodeController(CustomerRepository customers, ResetCodeService codes) {
        this.customers = customers;
        this.codes = codes;
    }

    @GetMapping
    ModelAndView form(@PathVariable String customerId) {
        return page(customers.one(customerId)).blank();
    }

    @PostMapping
    ModelAndView issue(@PathVariable String customerId, @RequestParam Map<String, String> typed) {
        Customer customer = customers.one(customerId);
        FormPage page = page(customer);
        return page.submit(typed, (answers, errors) -> page.shownOnce(Digits.grouped(3, codes.handOver(customer))));
    }

    private static FormPage page(Customer customer) {
        return new FormPage("staff.code", customer.label(), customer.staffPage(), Form.of(Field.tick("identified")));
    }
}
