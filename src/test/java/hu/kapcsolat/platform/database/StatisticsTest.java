package hu.kapcsolat.platform.database;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.contract.ContractOwnerRepository;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Fixtures;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** With stale statistics, a first import of a million customers takes hours. */
class StatisticsTest extends EngineTest {
    @Test
    void theOptimizerKnowsOfAnImportAtOnce() {
        loadAThousand();

        assertThat(jdbc.sql("""
                SELECT cardinality FROM information_schema.statistics
                WHERE table_schema = DATABASE() AND table_name = 'contract' AND column_name = 'customer_id'""").query(Long.class).single()).isGreaterThan(300);
    }

    @Test
    void companionsAreFoundWithoutAScanThoughTheSampleShowsNone() {
        loadAThousand();
        // Hands the statistics to the optimizer, as opening the table does.
        jdbc.sql("SHOW INDEX FROM contract").query().listOfRows();

        long read = beans.getBean(TransactionRunner.class).write(() -> {
            long before = rowsRead();
            beans.getBean(CustomerRepository.class).lockGroups(Fixtures.ids(ANNA, ANNA_TOO));
            beans.getBean(ContractOwnerRepository.class).linkedByCompanions(Fixtures.ids(ANNA, ANNA_TOO));
            return rowsRead() - before;
        });

        assertThat(read).isBetween(1L, 100L);
    }

    private long rowsRead() {
        return jdbc.sql("SHOW SESSION STATUS LIKE 'Rows_read'")
                .query((row, n) -> row.getLong(2))
                .single();
    }

    private void loadAThousand() {
        Feeds feeds = new Feeds();
        IntStream.range(100_000_000, 100_001_000)
                .mapToObj(String::valueOf)
                .forEach(id -> feeds.person(id).sim("m" + id, id));
        load(feeds);
    }

    @Test
    void noTableLeavesItsStatisticsToTheBackground() {
        assertThat(jdbc.sql("""
                SELECT table_name FROM information_schema.tables
                WHERE table_schema = DATABASE() AND create_options NOT LIKE '%stats_persistent=0%'""").query(String.class).list()).containsExactly("flyway_schema_history");
    }
}
