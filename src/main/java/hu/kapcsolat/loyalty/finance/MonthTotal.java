package hu.kapcsolat.loyalty.finance;

import hu.kapcsolat.platform.text.Names;
import java.math.BigDecimal;
import java.time.YearMonth;

/**
 * One figure of a closed month. It is stored once, and never changes.
 *
 * @param item a {@link StatementItem}'s code, or one of the constants here
 * @param subject the partner or the kind of discount. For a statement's item it is empty, unless the figure is one that {@link StatementRules} has moved between items.
 */
public record MonthTotal(YearMonth month, String item, String subject, long points, BigDecimal forints) {
    public static final String DISCOUNT = "discount";
    static final String PARTNER_SPENT = "partner_spent";
    static final String PARTNER_RETURNED = "partner_returned";

    boolean is(StatementItem wanted) {
        return item.equals(Names.code(wanted));
    }
}
