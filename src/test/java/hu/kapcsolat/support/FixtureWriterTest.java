package hu.kapcsolat.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FixtureWriterTest extends EngineTest {

    @Test
    void itLeavesTheRowsThatAnImportWould() throws IOException {
        Feeds feeds = new Feeds()
                .person(ANNA, ANNA_TOO)
                .sim("m", ANNA)
                .add("contracts", "tv," + ANNA_TOO + ",tv,2026-01-01")
                .add("levels", ANNA + ",m,gold,2026-01-01,9000000000000001")
                .add("points", ANNA + ",m,2026-01-01,100")
                .add("plans", "m,2026-01-01,Mobil S 2017,3000,a|b")
                .add("charges", "2026-10,m,5000,,6350,INV-1,2026-11-20")
                .add("invoices", "X,m,2026-10,1")
                .add("calls", "2026-10,m,2026-10-03 10:00:00,1234,5,20")
                .add("holds", "m,overdue,2026-05-02,2026-05-09")
                .add("registrations", ANNA + "," + ANNA_TOO + ",2026-03-01")
                .add("prices", "mobile,Mobil S 2017,2026-01-01,3290")
                .add("offers", "film,Film,Film,100,2026-01-01");
        load(feeds);
        Map<String, List<Map<String, Object>>> imported = withoutBookkeeping();
        emptyEverything();

        startWith(feeds);

        assertThat(withoutBookkeeping()).isEqualTo(imported);
    }

    private Map<String, List<Map<String, Object>>> withoutBookkeeping() {
        Map<String, List<Map<String, Object>>> tables = new TreeMap<>(everyRow());
        tables.keySet().removeAll(Set.of("audit_event", "replaced_row"));
        tables.values()
                .forEach(rows -> rows.forEach(
                        row -> Stream.of("added_by", "id", "card_id").forEach(row::remove)));
        return tables;
    }
}
