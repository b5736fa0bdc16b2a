package hu.kapcsolat.loyalty.adjustment;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.identity.staff.CurrentAgent;
import hu.kapcsolat.loyalty.programme.Points;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.form.Review;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.platform.web.Pages;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/staff/customers/{customerId}/points")
class AdjustmentController {
    private static final int MOST_POINTS = 100_000;

    private final CustomerRepository customers;
    private final PortfolioLoader portfolios;
    private final AdjustmentService adjustments;
    private final WaitingAdjustmentRepository waiting;
    private final Today today;
    private final long dailyLimit;

    AdjustmentController(
            CustomerRepository customers,
            PortfolioLoader portfolios,
            AdjustmentService adjustments,
            WaitingAdjustmentRepository waiting,
            Today today,
            @Value("${kapcsolat.adjustment-limit:5000}") long dailyLimit) {
        this.dailyLimit = dailyLimit;
        this.customers = customers;
        this.portfolios = portfolios;
        this.adjustments = adjustments;
        this.waiting = waiting;
        this.today = today;
    }

    @GetMapping
    ModelAndView form(@PathVariable CustomerId customerId) {
        return page(customers.get(customerId)).blank();
    }

    @Once
    @PostMapping
    ModelAndView adjust(
            @PathVariable CustomerId customerId, @RequestParam Map<String, String> typed, RedirectAttributes flash) {
        FormPage page = page(customers.get(customerId));

        return page.review(typed, (answers, errors) -> {
            String account = answers.text("account");
            long points = answers.number("points") * (answers.is("direction", "add") ? 1 : -1);
            long balance = adjustments.lockedBalance(customerId, account);
            if (points < 0 && balance + points < 0) {
                errors.reject("points", Phrase.of("decline.too_few_points"));
            }
            String agent = CurrentAgent.login().orElseThrow();
            List<Phrase> asked = page.form().inWords(answers);
            if (waiting.lockTotal(agent, today.date()) + Math.abs(points) > dailyLimit) {
                return Review.of(asked, Phrase.of("adjustment.needs-approval", Points.inWords(dailyLimit)), () -> {
                    waiting.add(new WaitingAdjustment(
                            0, customerId, account, points, answers.text("reason"), agent, today.date()));
                    return Pages.done(page.back(), flash, Phrase.of("adjustment.waits"));
                });
            }
            return Review.of(
                    asked,
                    Phrase.of("adjustment.outcome", Points.inWords(balance), Points.inWords(balance + points)),
                    () -> {
                        waiting.addToTotal(agent, today.date(), Math.abs(points));
                        return Pages.redirect(page.back() + "/receipts/"
                                + adjustments.post(customerId, account, points, answers.text("reason")));
                    });
        });
    }

    private FormPage page(Customer customer) {
        List<Field.Option> accounts = portfolios.householdOf(customer.id()).accounts().stream()
                .map(account -> new Field.Option(account.lead().id().key(), account.label()))
                .toList();
        return new FormPage(
                        "adjustment",
                        customer.label(),
                        customer.staffPage(),
                        Form.of(
                                Field.radio("account", accounts),
                                Field.radio("direction", "add", "take"),
                                Field.number("points", 1, MOST_POINTS),
                                Field.text("reason", 300)))
                .withReview();
    }
}
