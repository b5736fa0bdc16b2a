package hu.kapcsolat.customer.billing;

import hu.kapcsolat.platform.time.MonthRange;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;

/** One contract's bills. Each question reads only the months that it needs. */
public interface InvoiceHistory {

    /** Returns the bills of these months, newest first. */
    List<Invoice> in(MonthRange months);

    /** Returns at most this many bills, newest first. */
    List<Invoice> latest(int most);

    default List<Invoice> all() {
        return latest(Integer.MAX_VALUE);
    }

    /** Finds a bill by its {@link Invoice#key}. */
    default Optional<Invoice> find(String key) {
        List<Invoice> bills = key.startsWith(Invoice.FURTHER) ? all() : in(MonthRange.of(YearMonth.parse(key)));
        return bills.stream().filter(bill -> bill.key().equals(key)).findFirst();
    }
}
