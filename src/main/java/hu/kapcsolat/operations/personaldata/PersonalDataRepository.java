package hu.kapcsolat.operations.personaldata;

import static java.util.stream.Collectors.joining;

import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.database.Columns;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Reads a household's rows for the download, as the {@link DataInventory} lists them. */
@Repository
class PersonalDataRepository {

    /** These columns would give away a whole card number, a member of staff, or another customer. */
    private static final Map<String, String> SHOWN_AS = Map.of(
            "card.card_number", "RIGHT(t.card_number, 4) last_four",
            "card_order.card_id", "RIGHT(o.card_number, 4) last_four",
            "audit_event.actor", "SUBSTRING_INDEX(t.actor, ':', 1) actor",
            "audit_event.address", "IF(t.actor IN (:actors), NULLIF(t.address, ''), NULL) address",
            "former_parent.parent_customer_id",
                    "IF(t.parent_customer_id IN (:ids), t.parent_customer_id, NULL) parent_customer_id");

    private final JdbcClient jdbc;
    private final OwnedRowsRepository owned;
    private final DataInventory inventory;

    PersonalDataRepository(JdbcClient jdbc, OwnedRowsRepository owned, DataInventory inventory) {
        this.jdbc = jdbc;
        this.owned = owned;
        this.inventory = inventory;
    }

    Map<String, List<Map<String, String>>> rowsByTable(CustomerIds ids) {
        Map<String, List<Map<String, String>>> tables = new TreeMap<>();
        for (ClassedTable table : inventory.tables()) {
            String columns = table.columnsThat(DataClass::isDownloaded).stream()
                    .map(column -> SHOWN_AS.getOrDefault(table.name() + "." + column, "t." + column))
                    .collect(joining(", "));
            if (!columns.isEmpty()) {
                tables.put(
                        table.name(),
                        owned.select(table, ids)
                                .map(rows -> read(columns, rows))
                                .orElse(List.of()));
            }
        }
        return tables;
    }

    /** Values are read as text, so that no driver shifts a time out of UTC. */
    private List<Map<String, String>> read(String columns, OwnedRowsRepository.Selection rows) {
        return jdbc.sql("SELECT %s FROM %s WHERE %s".formatted(columns, rows.tables(), rows.condition()))
                .params(rows.parameters())
                .<Map<String, String>>query((row, n) -> {
                    Map<String, String> values = new LinkedHashMap<>();
                    for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
                        String text = Columns.text(row, column);
                        if (text != null) {
                            values.put(row.getMetaData().getColumnLabel(column), text);
                        }
                    }
                    return values;
                })
                .list();
    }
}
