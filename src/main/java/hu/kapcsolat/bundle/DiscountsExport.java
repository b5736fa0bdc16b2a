package hu.kapcsolat.bundle;

import hu.kapcsolat.customer.Customers;
import hu.kapcsolat.customer.Portfolios;
import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.platform.database.Transactions;
import java.time.YearMonth;
import org.springframework.stereotype.Component;

/** {@code export discounts}: the fee of every contract in force in a month. */
@Component
public class DiscountsExport {
    private final Customers customers;
    private final Portfolios portfolios;
    private final Pricings pricings;
    private final Transactions transactions;

    DiscountsExport(Customers customers, Portfolios portfolios, Pricings pricings, Transactions transactions) {
        this.customers = customers;
        this.portfolios = portfolios;
        this.pricings = pricings;
        this.transactions = transactions;
    }

    public void writeTo(CsvOutput csv, YearMonth month) {
        csv.row(
                "month",
                "contract_id",
                "list_fee",
                "term_discount",
                "bundle_discount",
                "multi_service_discount",
                "payable");
        transactions.read(() -> customers.forEachChunk(chunk -> {
            for (Fee fee :
                    pricings.of(portfolios.of(customers.withGroups(chunk))).fees(chunk, month)) {
                csv.row(
                        month,
                        fee.contract().id(),
                        fee.list(),
                        fee.termDiscount(),
                        fee.bundleDiscount(),
                        fee.multiServiceDiscount(),
                        fee.payable());
            }
        }));
    }
}
