package hu.kapcsolat.loyalty.scoring;

import hu.kapcsolat.platform.database.Columns;
import java.time.YearMonth;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The rule files' content from each month on. */
@Repository
class CatalogueVersionRepository {
    private final JdbcClient jdbc;

    CatalogueVersionRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    NavigableMap<YearMonth, String> findAll() {
        NavigableMap<YearMonth, String> versions = new TreeMap<>();
        jdbc.sql("SELECT from_month, content FROM catalogue_version").query(row -> {
            versions.put(
                    Columns.month(row, "from_month"), row.getString("content").intern());
        });
        return versions;
    }

    boolean areOperatorsOwn() {
        return jdbc.sql("SELECT EXISTS (SELECT 1 FROM catalogue_version WHERE is_own)")
                .query(Boolean.class)
                .single();
    }

    void replaceAll(Map<YearMonth, String> versions, boolean own) {
        jdbc.sql("DELETE FROM catalogue_version").update();
        versions.forEach((month, content) -> jdbc.sql(
                        "REPLACE INTO catalogue_version (from_month, content, is_own) VALUES (?, ?, ?)")
                .params(month.atDay(1), content, own)
                .update());
    }
}
