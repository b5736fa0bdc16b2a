package hu.kapcsolat.feed.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.support.EditionFixture;
import hu.kapcsolat.support.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeedLayoutCatalogueTest {
    @TempDir
    Path folder;

    @Test
    void anOperatorsNamesComeOnTopOfTheHungarianOnes() throws IOException {
        FeedLayout layout = catalogueWith(
                        "columns: {customer_id: [MT_ID], company_number: [Név]}\nvalues: {business: [B2B]}\nignored-columns: [Cím]")
                .of(FeedType.CUSTOMERS);

        assertThat(layout.titles())
                .containsEntry("mtid", "customer_id")
                .containsEntry("ugyfelszam", "customer_id")
                .containsEntry("nev", "company_number")
                .doesNotContainKey("cim");
        assertThat(layout.ignoredTitles()).containsExactly("cim");
        assertThat(Stream.of("b2b", "Üzleti").map(layout.columns().get(1)::read))
                .containsOnly("business");
    }

    @Test
    void aMistypedColumnIsRefused() {
        assertThatThrownBy(() -> catalogueWith("columns: {net_amuont: [X]}"))
                .hasMessageContaining(
                        "feed-names.yml > columns > net_amuont: no feed has this column. Did you mean net_amount?");
    }

    @Test
    void noHungarianNameStandsForTwoColumnsOfOneFeed() throws IOException {
        FeedNames hungarian = Fixtures.FILES.read("feed-names-hu.yml", FeedNames.class);
        FeedLayoutCatalogue layouts = catalogueWith("");

        assertThat(FeedType.values())
                .allSatisfy(type -> assertThat(layouts.of(type).columns())
                        .allSatisfy(column -> assertThat(hungarian.ofColumn(column.name()))
                                .isNotEmpty()
                                .allSatisfy(title -> assertThat(layouts.of(type).titles())
                                        .containsEntry(KeywordMatcher.key(title), column.name()))));
    }

    private FeedLayoutCatalogue catalogueWith(String names) throws IOException {
        Files.writeString(folder.resolve("feed-names.yml"), names);
        return new FeedLayoutCatalogue(EditionFixture.OFFERS, Fixtures.files(folder));
    }
}
