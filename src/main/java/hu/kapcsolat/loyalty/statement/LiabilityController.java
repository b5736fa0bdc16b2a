package hu.kapcsolat.loyalty.statement;

import hu.kapcsolat.loyalty.ledger.Balance;
import hu.kapcsolat.loyalty.ledger.LiabilityService;
import hu.kapcsolat.loyalty.programme.Programme;
import hu.kapcsolat.platform.time.Today;
import java.time.LocalDate;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
class LiabilityController {
    private static final int SOON_MONTHS = 3;

    private final LiabilityService liability;
    private final Programme programme;
    private final Today today;

    LiabilityController(LiabilityService liability, Programme programme, Today today) {
        this.liability = liability;
        this.programme = programme;
        this.today = today;
    }

    @GetMapping("/staff/admin/points")
    ModelAndView outstanding() {
        Balance all = liability.on(today.date());
        LocalDate soon = today.month().plusMonths(SOON_MONTHS - 1L).atEndOfMonth();
        return new ModelAndView("loyalty/statement/liability")
                .addObject("balance", all)
                .addObject("worth", programme.worth(all.points()).inWords())
                .addObject(
                        "soon",
                        new Balance.Expiry(
                                soon,
                                all.expiries().stream()
                                        .filter(due -> !due.lastDay().isAfter(soon))
                                        .mapToLong(Balance.Expiry::points)
                                        .sum()))
                .addObject("chart", ExpiryChart.of(all, today.month()));
    }
}
