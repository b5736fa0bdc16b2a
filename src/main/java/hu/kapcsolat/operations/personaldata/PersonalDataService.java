package hu.kapcsolat.operations.personaldata;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.feed.staging.FeedRegistry;
import hu.kapcsolat.platform.database.TransactionRunner;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Puts together the download of a household's data, as it stood at one moment. */
@Component
class PersonalDataService {

    private final PersonalDataRepository repository;
    private final TransactionRunner transactions;
    private final FeedRegistry feeds;

    PersonalDataService(PersonalDataRepository repository, TransactionRunner transactions, FeedRegistry feeds) {
        this.repository = repository;
        this.transactions = transactions;
        this.feeds = feeds;
    }

    public Map<String, List<Map<String, String>>> of(CustomerIds household) {
        return transactions.snapshot(() -> {
            Map<String, List<Map<String, String>>> tables = repository.rowsByTable(household);
            requireNonNull(tables.get("fed_row")).forEach(fed -> addBillingsValues(fed, tables));
            return tables;
        });
    }

    /** Where a change in the portal overrides billing's value, that is given under {@code billing_<field>}. */
    private void addBillingsValues(Map<String, String> fed, Map<String, List<Map<String, String>>> tables) {
        String table = requireNonNull(fed.get("table_name"));
        List<FeedColumn> key = feeds.ofTable(table).layout().keys();
        Map<String, String> values =
                JsonMapper.shared().readerForMapOf(String.class).readValue(fed.get("content"));
        values.values().removeIf(String::isEmpty);
        requireNonNull(tables.get(table)).stream()
                .filter(row -> key.stream()
                        .map(column -> row.get(column.stored()))
                        .collect(joining("|"))
                        .equals(fed.get("row_key")))
                .forEach(row -> values.forEach((field, value) -> row.put("billing_" + field, value)));
    }
}
