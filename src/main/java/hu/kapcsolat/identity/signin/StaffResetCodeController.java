package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.form.NewSecretController;
import hu.kapcsolat.platform.form.Once;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Lets staff issue a password code to a subscriber whom neither mail nor SMS reaches. */
@Controller
@RequestMapping("/staff/customers/{customerId}/code")
class StaffResetCodeController {
    private final CustomerRepository customers;
    private final CodeService codes;
    private final NewSecretController secrets;

    StaffResetCodeController(CustomerRepository customers, CodeService codes, NewSecretController secrets) {
        this.customers = customers;
        this.codes = codes;
        this.secrets = secrets;
    }

    @GetMapping
    ModelAndView form(@PathVariable CustomerId customerId) {
        return page(customers.get(customerId)).blank();
    }

    @Once
    @PostMapping
    ModelAndView issue(@PathVariable CustomerId customerId, @RequestParam Map<String, String> typed) {
        Customer customer = customers.get(customerId);
        FormPage page = page(customer);
        return page.submit(typed, (answers, errors) -> secrets.show(page, codes.issueByStaff(customer)));
    }

    private static FormPage page(Customer customer) {
        return new FormPage(
                "staff.code", customer.label(), customer.staffPage(), Form.of(Field.checkbox("identified")));
    }
}
