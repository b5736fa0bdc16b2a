package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.customer.billing.ChargeRepository;
import hu.kapcsolat.customer.billing.Invoice;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.LineSettings;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.platform.web.Pages;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
public class SubscriptionLoader {
    /** The agreed day, or else 30 days after the order. */
    public static final String INSTALL_DUE_ON = "IFNULL(install_due_on, ordered_on + INTERVAL 30 DAY)";

    private final JdbcClient jdbc;
    private final PortfolioLoader portfolios;
    private final ChargeRepository charges;
    private final ServiceRequestRepository requests;
    private final Today today;

    SubscriptionLoader(
            JdbcClient jdbc,
            PortfolioLoader portfolios,
            ChargeRepository charges,
            ServiceRequestRepository requests,
            Today today) {
        this.jdbc = jdbc;
        this.portfolios = portfolios;
        this.charges = charges;
        this.requests = requests;
        this.today = today;
    }

    /** Those of the customer's household. */
    public List<Subscription> of(String customerId) {
        Portfolio household = portfolios.householdOf(customerId);
        List<String> ids = household.customerIds();
        Map<String, List<Invoice>> invoices = charges.invoices(ids, today.month());
        List<ServiceRequest> filed = requests.of(ids);
        Instant now = today.now();
        return jdbc.sql("SELECT contract_id, IFNULL(portal_settings, settings) choices, " + INSTALL_DUE_ON
                        + " due FROM contract WHERE customer_id IN (:ids) ORDER BY customer_id, contract_id")
                .param("ids", ids)
                .query((row, n) -> {
                    String id = row.getString("contract_id");
                    return new Subscription(
                            household,
                            household.contract(id).orElseThrow(),
                            invoices.getOrDefault(id, List.of()),
                            new LineSettings(Columns.list(row, "choices")),
                            Columns.dateOrNull(row, "due"),
                            filed.stream()
                                    .filter(request -> request.contractId().equals(id))
                                    .toList(),
                            now);
                })
                .list();
    }

    public Subscription one(String customerId, String contractId) {
        return find(customerId, contract -> contract.id().equals(contractId));
    }

    /** By its {@link Contract#slug}. */
    public Subscription named(String customerId, String slug) {
        return find(customerId, contract -> contract.slug().equals(slug));
    }

    private Subscription find(String customerId, Predicate<Contract> wanted) {
        return of(customerId).stream()
                .filter(one -> wanted.test(one.contract()))
                .findFirst()
                .orElseThrow(Pages::notFound);
    }
}
