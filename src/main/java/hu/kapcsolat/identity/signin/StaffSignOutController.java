package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.Pages;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Lets staff end the sign-ins of a subscriber who has lost a device, or fears that somebody else is signed in. */
@Controller
@RequestMapping("/staff/customers/{customerId}/sign-out")
class StaffSignOutController {

    private final CustomerRepository customers;
    private final SignOutService signOuts;

    StaffSignOutController(CustomerRepository customers, SignOutService signOuts) {
        this.customers = customers;
        this.signOuts = signOuts;
    }

    @GetMapping
    ModelAndView form(@PathVariable CustomerId customerId) {
        Customer customer = customers.get(customerId);
        return new FormPage("staff.sign-out", customer.label(), customer.staffPage(), Form.of()).blank();
    }

    @Once
    @PostMapping
    ModelAndView signOut(@PathVariable CustomerId customerId, RedirectAttributes flash) {
        Customer customer = customers.get(customerId);
        signOuts.signOut(customerId);
        return Pages.done(customer.staffPage(), flash, Phrase.of("staff.sign-out.done"));
    }
}
