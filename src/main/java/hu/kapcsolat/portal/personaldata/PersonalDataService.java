package hu.kapcsolat.portal.personaldata;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import hu.kapcsolat.customer.billing.ChargeRepository;
import hu.kapcsolat.customer.billing.Invoice;
import hu.kapcsolat.customer.contract.ContractRepository;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.time.Today;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Puts together the download of a household's data, as it stood at one moment. */
@Component
public class PersonalDataService {

    /** The keys of the tables in which the portal can override billing's values. */
    private static final Map<String, List<String>> KEYS = Map.of(
            "customer", List.of("customer_id"),
            "contract", List.of("contract_id"),
            "contract_plan", List.of("contract_id", "since"),
            "hold", List.of("contract_id", "kind", "first_day"),
            "registration", List.of("customer_id", "with_customer_id"));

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
            Map<String, List<Map<String, String>>> tables = repository.rowsByTable(household);
            requireNonNull(tables.get("fed_row")).forEach(fed -> addBillingsValues(fed, tables));
            Map<String, Object> data = new TreeMap<>(tables);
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

    /** Where a change in the portal overrides billing's value, that is given under {@code billing_<field>}. */
    private static void addBillingsValues(Map<String, String> fed, Map<String, List<Map<String, String>>> tables) {
        List<String> key = requireNonNull(KEYS.get(fed.get("table_name")));
        Map<String, String> values =
                JsonMapper.shared().readerForMapOf(String.class).readValue(fed.get("content"));
        values.values().removeIf(String::isEmpty);
        requireNonNull(tables.get(fed.get("table_name"))).stream()
                .filter(row -> key.stream().map(row::get).collect(joining("|")).equals(fed.get("row_key")))
                .forEach(row -> values.forEach((field, value) -> row.put("billing_" + field, value)));
    }
}
