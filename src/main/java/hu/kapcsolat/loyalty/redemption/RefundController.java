package hu.kapcsolat.loyalty.redemption;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.loyalty.programme.Points;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.form.Review;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.Pages;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Lets staff call off an offer or a bill credit, until billing has been given it. */
@Controller
@RequestMapping("/staff/customers/{customerId}/refund")
class RefundController {
    private final CustomerRepository customers;
    private final RedemptionRepository redemptions;
    private final ReturnService returns;

    RefundController(CustomerRepository customers, RedemptionRepository redemptions, ReturnService returns) {
        this.customers = customers;
        this.redemptions = redemptions;
        this.returns = returns;
    }

    @GetMapping
    ModelAndView form(@PathVariable CustomerId customerId, RedirectAttributes flash) {
        Customer customer = customers.get(customerId);
        List<Redemption> open = redemptions.findRefundable(customers.groupOf(customerId));
        return open.isEmpty()
                ? Pages.warned(customer.staffPage(), flash, Phrase.of("refund.none"))
                : page(customer, open).blank();
    }

    @Once
    @PostMapping
    ModelAndView refund(
            @PathVariable CustomerId customerId, @RequestParam Map<String, String> typed, RedirectAttributes flash) {
        Customer customer = customers.get(customerId);
        List<Redemption> open = redemptions.findRefundable(customers.lockGroup(customerId));
        if (open.isEmpty()) {
            return Pages.warned(customer.staffPage(), flash, Phrase.of("refund.none"));
        }
        FormPage page = page(customer, open);
        return page.review(typed, (answers, errors) -> {
            Redemption sale = open.stream()
                    .filter(one -> answers.is("purchase", one.reference()))
                    .findFirst()
                    .orElseThrow();
            return Review.of(
                    page.form().inWords(answers),
                    Phrase.of(
                            sale.handover().code() == null ? "refund.outcome" : "refund.outcome.code",
                            Points.inWords(sale.points())),
                    () -> Pages.redirect(page.back() + "/receipts/"
                            + ((RedemptionResult.Completed) returns.refund(sale)).reference()));
        });
    }

    private static FormPage page(Customer customer, List<Redemption> open) {
        List<Field.Option> choices = open.stream()
                .map(one -> new Field.Option(
                        one.reference(),
                        Phrase.listOf(List.of(
                                one.title().phrase(), Points.inWords(one.points()), one.bookedOn(), one.reference()))))
                .toList();
        return new FormPage("refund", customer.label(), customer.staffPage(), Form.of(Field.radio("purchase", choices)))
                .withReview();
    }
}
