package hu.kapcsolat.servicedesk.bill;

import hu.kapcsolat.bundle.pricing.ContractFee;
import hu.kapcsolat.platform.i18n.Phrase;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;

/** A month's bills, with what each unit's bills earned. */
public record BillMonth(YearMonth month, List<Bill> bills, List<Phrase> earned) {
    public BigDecimal total() {
        return bills.stream().map(bill -> ContractFee.whole(bill.charted())).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Whether the total leaves out the tax of a bill that has no gross amount. */
    public boolean isPartlyNet() {
        return bills.stream().anyMatch(bill -> bill.invoice().gross() == null);
    }
}
