package hu.kapcsolat.servicedesk.bill;

import hu.kapcsolat.customer.directory.CustomerScope;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.settings.Settings;
import hu.kapcsolat.platform.time.MonthRange;
import hu.kapcsolat.platform.time.Today;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
class BillsController {
    static final MonthRange SHOWABLE = new MonthRange(YearMonth.of(2000, 1), YearMonth.of(2100, 12));
    private static final int MONTHS_SHOWN = 12;

    private final BillService bills;
    private final @Nullable String paymentUrl;
    private final Today today;

    BillsController(BillService bills, Settings settings, Today today) {
        this.bills = bills;
        this.paymentUrl = settings.operator().paymentUrl();
        this.today = today;
    }

    @GetMapping({"/bills", CustomerScope.STAFF + "/bills"})
    ModelAndView bills(
            CustomerScope scope,
            @RequestParam(required = false) @Nullable YearMonth through,
            @RequestParam(required = false) @Nullable YearMonth open) {
        if (through != null && !SHOWABLE.contains(through)) {
            throw new NotFoundException();
        }
        BillService.Bills found = bills.of(
                scope,
                through,
                MONTHS_SHOWN,
                months -> months.stream()
                        .filter(month -> open == null || month.equals(open))
                        .findFirst());
        YearMonth newer = found.window().last().plusMonths(MONTHS_SHOWN);
        return new ModelAndView("servicedesk/bill/bills")
                .addObject("bills", found)
                .addObject(
                        "older",
                        found.hasOlder()
                                ? scope.page("/bills?through="
                                        + found.window().first().minusMonths(1))
                                : null)
                .addObject(
                        "newer",
                        through == null
                                ? null
                                : scope.page(
                                        newer.isBefore(today.month().minusMonths(1))
                                                ? "/bills?through=" + newer
                                                : "/bills"))
                .addObject("paymentUrl", paymentUrl == null || paymentUrl.isBlank() ? null : paymentUrl.strip());
    }
}
