package hu.kapcsolat.statement;

import hu.kapcsolat.audit.Action;
import hu.kapcsolat.audit.Audit;
import hu.kapcsolat.customer.Customer;
import hu.kapcsolat.customer.Customers;
import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.customer.Portfolios;
import hu.kapcsolat.customer.Unit;
import hu.kapcsolat.ledger.Adjustments;
import hu.kapcsolat.notification.Notices;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.Today;
import hu.kapcsolat.platform.database.Transactions;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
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

@Controller
@RequestMapping("/staff/customers/{customerId}/points")
class AdjustmentController {
    private static final int MOST_POINTS = 100_000;

    private final Customers customers;
    private final Portfolios portfolios;
    private final Adjustments adjustments;
    private final Notices notices;
    private final Audit audit;
    private final Today today;
    private final Transactions transactions;

    AdjustmentController(
            Customers customers,
            Portfolios portfolios,
            Adjustments adjustments,
            Notices notices,
            Audit audit,
            Today today,
            Transactions transactions) {
        this.customers = customers;
        this.portfolios = portfolios;
        this.adjustments = adjustments;
        this.notices = notices;
        this.audit = audit;
        this.today = today;
        this.transactions = transactions;
    }

    @GetMapping
    ModelAndView form(@PathVariable String customerId) {
        return page(customers.one(customerId)).blank();
    }

    @PostMapping
    ModelAndView adjust(
            @PathVariable String customerId, @RequestParam Map<String, String> typed, RedirectAttributes flash) {
        FormPage page = page(customers.one(customerId));
        return page.submit(typed, (answers, errors) -> {
            if (!transactions.write(() -> post(customerId, answers, FormPage.reference(typed)))) {
                errors.reject("points", Phrase.of("decline.too_few_points"));
            }
            return Pages.done(page.back(), flash, Phrase.of("queue.done"));
        });
    }

    private boolean post(String customerId, Answers answers, String reference) {
        List<String> ids = customers.lockGroups(List.of(customerId));
        if (notices.has(customerId, reference)) {
            return true;
        }
        Portfolio household = portfolios.of(ids);
        Unit unit = household.units().stream()
                .filter(one -> answers.is("account", one.id().key()))
                .findFirst()
                .orElseThrow(Pages::notFound);
        long points = answers.number("points") * (answers.is("direction", "add") ? 1 : -1);
        String reason = answers.text("reason");
        if (!adjustments.post(household.accountOf(unit.id()), points, reason, today.date(), reference)) {
            return false;
        }
        audit.record(Action.POINTS_ADJUSTED, customerId, points + " points " + reference + ": " + reason);
        notices.tell(
                household.customers(),
                reference,
                Phrase.of("adjustment.subject"),
                Phrase.of("adjustment." + answers.text("direction"), Phrase.points(Math.abs(points)), reason));
        return true;
    }

    private FormPage page(Customer customer) {
        List<Field.Choice> accounts = portfolios.householdOf(customer.id()).accounts().stream()
                .map(account -> new Field.Choice(account.lead().id().key(), account.label()))
                .toList();
        return new FormPage(
                "adjustment",
                customer.label(),
                customer.staffPage(),
                Form.of(
                        Field.choice("account", accounts)
                                .showing(accounts.size() == 1 ? accounts.get(0).value() : null),
                        Field.choice("direction", "add", "take"),
                        Field.number("points", 1, MOST_POINTS),
                        Field.line("reason", 300)));
    }
}
