package hu.kapcsolat.portal.personaldata;

import hu.kapcsolat.customer.billing.ChargeRepository;
import hu.kapcsolat.customer.billing.Invoice;
import hu.kapcsolat.customer.contract.ContractRepository;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.time.Today;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.stereotype.Component;

/** Puts together the download of a household's data, as it stood at one moment. */
@Component
public class PersonalDataService {

    private static final String PORTAL_PREFIX = "portal_";

    private final PersonalDataRepository repository;
    private final ChargeRepository charges;
    private final ContractRepository contracts;
    private final Today today;
    private final TransactionRunner transactions;

    PersonalDataService(
            PersonalDataRepository repository,
            ChargeRepository charges,
            ContractRepository contracts,
            Today today,
            TransactionRunner transactions) {
        this.repository = repository;
        this.charges = charges;
        this.contracts = contracts;
        this.today = today;
        this.transactions = transactions;
    }

    public Map<String, Object> of(CustomerIds household) {
        return transactions.snapshot(() -> {
            Map<String, Object> data = new TreeMap<>();
            repository
                    .rowsByTable(household)
                    .forEach((table, rows) -> data.put(
                            table,
                            rows.stream()
                                    .map(PersonalDataService::withPortalChanges)
                                    .toList()));
            // Programs know "charge" as the bills by contract, so the table's own rows go under another name.
            data.put("monthly_bill", data.getOrDefault("charge", List.of()));
            data.put("charge", billsByContract(household));
            return data;
        });
    }

    private Map<String, List<Invoice>> billsByContract(CustomerIds household) {
        Map<String, List<Invoice>> bills = new TreeMap<>();
        contracts
                .findByCustomers(household)
                .forEach(contract -> bills.put(
                        contract.id().value(),
                        charges.historyOf(contract.id(), today.month()).all()));
        bills.values().removeIf(List::isEmpty);
        return bills;
    }

    /** Gives each field the value that is in force. Where a change in the portal overrides billing's value, that is kept
     * under {@code billing_<field>}.
     */
    private static Map<String, String> withPortalChanges(Map<String, String> stored) {
        Map<String, String> shown = new LinkedHashMap<>(stored);
        stored.forEach((column, value) -> {
            if (column.startsWith(PORTAL_PREFIX)) {
                String field = column.substring(PORTAL_PREFIX.length());
                shown.remove(column);
                String overridden = shown.put(field, value);
                if (overridden != null) {
                    shown.put("billing_" + field, overridden);
                }
            }
        });
        return shown;
    }
}
