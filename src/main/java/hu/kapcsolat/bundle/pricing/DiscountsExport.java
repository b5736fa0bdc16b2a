package hu.kapcsolat.bundle.pricing;

import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.platform.concurrent.BackgroundStep;
import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.platform.database.TransactionRunner;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;

/** {@code export discounts}: the fee of every contract in force in a month. */
@Component
public class DiscountsExport {
    public static final List<String> COLUMNS = List.of(
            "month",
            "contract_id",
            "list_fee",
            "term_discount",
            "bundle_discount",
            "multi_service_discount",
            "payable");

    private final CustomerRepository customers;
    private final PortfolioLoader portfolios;
    private final PricingLoader pricingLoader;
    private final TransactionRunner transactions;

    DiscountsExport(
            CustomerRepository customers,
            PortfolioLoader portfolios,
            PricingLoader pricingLoader,
            TransactionRunner transactions) {
        this.customers = customers;
        this.portfolios = portfolios;
        this.pricingLoader = pricingLoader;
        this.transactions = transactions;
    }

    public void writeTo(CsvOutput csv, YearMonth month) {
        csv.row(COLUMNS.toArray());
        forEachFee(
                month,
                fee -> csv.row(
                        month,
                        fee.contract().id(),
                        fee.list(),
                        fee.termDiscount(),
                        fee.bundleDiscount(),
                        fee.multiServiceDiscount(),
                        fee.payable()));
    }

    void forEachFee(YearMonth month, Consumer<ContractFee> visitor) {
        // One chunk is priced while the database reads the next.
        try (BackgroundStep pricing = new BackgroundStep()) {
            transactions.read(() -> customers.forEachChunk(chunk -> {
                BundleFacts facts = pricingLoader.factsOf(portfolios.of(customers.withGroups(chunk)));
                pricing.start(() ->
                        pricingLoader.evaluate(facts, month).fees(chunk, month).forEach(visitor));
            }));
        }
    }
}
