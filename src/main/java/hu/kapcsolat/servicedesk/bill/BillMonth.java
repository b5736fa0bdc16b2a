package hu.kapcsolat.servicedesk.bill;

import hu.kapcsolat.bundle.pricing.ContractFee;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.Paged;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A month in the list of bills. Only the one that is open has its bills, and what each unit's bills earned.
 *
 * @param amount the total in words, which say if it leaves out the tax of a bill that has no gross amount
 * @param page where it is open; null if that is here
 */
public record BillMonth(
        YearMonth month,
        long total,
        Phrase amount,
        @Nullable String page,
        @Nullable Paged<Bill.Row> bills,
        List<Phrase> earned) {

    static BillMonth closed(YearMonth month, List<Bill> bills, String page) {
        long total = bills.stream()
                .mapToLong(bill -> ContractFee.whole(bill.invoice().amount()).longValue())
                .sum();
        boolean partlyNet = bills.stream().anyMatch(bill -> bill.invoice().gross() == null);
        return new BillMonth(
                month,
                total,
                Phrase.of(partlyNet ? "bill.partly-net" : "format.forints", total),
                page,
                null,
                List.of());
    }

    BillMonth opened(Paged<Bill.Row> rows, List<Phrase> points) {
        return new BillMonth(month, total, amount, null, rows, points);
    }
}
