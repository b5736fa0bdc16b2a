package hu.kapcsolat.customer.contract;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A contract's plan from a day on. Fees are gross forints a month. */
public record Plan(
        LocalDate since,
        String name,
        List<String> options,
        BigDecimal monthlyFee,
        @Nullable BigDecimal termDiscount,
        @Nullable LocalDate termEndsOn) {

    public BigDecimal termDiscountOn(LocalDate day) {
        boolean over = termEndsOn != null && day.isAfter(termEndsOn);
        return termDiscount == null || over ? BigDecimal.ZERO : termDiscount.min(monthlyFee);
    }
}
