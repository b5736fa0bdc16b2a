package hu.kapcsolat;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.TestFolders;
import hu.kapcsolat.support.Visitor;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The example feeds give exactly the exports that a separate implementation computed for them. */
class ExamplesTest extends EngineTest {

    @Test
    void programme() throws IOException {
        load(TestFolders.example("programme/feeds"));
        close("2026-11");

        assertThat(members())
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(TestFolders.example("programme/members.csv")));
    }

    @Test
    void importingAgainBetweenClosesChangesNothing() throws IOException {
        load(TestFolders.example("programme/feeds"));
        close("2025-06");
        var before = everyRow();

        load(TestFolders.example("programme/feeds"));

        assertThat(everyRow()).isEqualTo(before);
        close("2026-11");
        assertThat(members())
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(TestFolders.example("programme/members.csv")));
    }

    @Test
    void bundles() throws IOException {
        load(TestFolders.example("bundles/feeds"));

        assertThat(discounts("2026-11"))
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(TestFolders.example("bundles/discounts.csv")));
    }

    @Test
    void everyOpenExampleAccountCanReadEveryPage() {
        load(TestFolders.example("programme/feeds"), TestFolders.example("bundles/feeds"));
        close("2026-11");
        List<String> ids = jdbc.sql(
                        "SELECT DISTINCT customer_id FROM contract WHERE IFNULL(ended_on, '9999-01-01') > '2025-10-10'")
                .query(String.class)
                .list();

        assertThat(ids).hasSizeGreaterThan(150).allSatisfy(id -> {
            Visitor visitor = signedIn(id);
            assertThat(List.of("/", "/points", "/points/scores", "/cards", "/bundles", "/unify"))
                    .allSatisfy(path -> assertThat(visitor.get(path).status()).isEqualTo(200));
        });
    }
}
