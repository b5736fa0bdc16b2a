package hu.kapcsolat.feed.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.customer.directory.CustomerType;
import hu.kapcsolat.feed.staging.Feed;
import hu.kapcsolat.feed.staging.FeedRegistry;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeedVocabularyTest extends EngineTest {

    @TempDir
    Path folder;

    @Test
    void anOperatorsNamesComeOnTopOfTheHungarianOnes() throws IOException {
        FeedVocabulary words = vocabularyWith(
                "columns: {customer_id: [MT_ID], company_number: [Név]}\nvalues: {business: [B2B]}\nignored-columns: [Cím]");

        FeedLayout layout =
                words.layout(FeedType.CUSTOMERS, layouts().get(0).columns().toArray(FeedColumn[]::new));

        assertThat(layout.titles())
                .containsEntry("mtid", "customer_id")
                .containsEntry("ugyfelszam", "customer_id")
                .containsEntry("nev", "company_number")
                .doesNotContainKey("cim");
        assertThat(layout.ignoredTitles()).containsExactly("cim");
        assertThat(Stream.of("b2b", "Üzleti").map(words.oneOf(CustomerType.values())))
                .containsOnly("business");
    }

    @Test
    void aMistypedColumnIsRefused() throws IOException {
        FeedVocabulary words = vocabularyWith("columns: {net_amuont: [X]}");

        assertThatThrownBy(
                        () -> new FeedRegistry(beans.getBean(FeedRegistry.class).all(), words))
                .hasMessageContaining(
                        "feed-names.yml > columns > net_amuont: no feed has this column. Did you mean net_amount?");
    }

    @Test
    void noHungarianNameStandsForTwoColumnsOfOneFeed() {
        FeedNames hungarian = Fixtures.FILES.read("feed-names-hu.yml", FeedNames.class);

        assertThat(layouts())
                .hasSameSizeAs(FeedType.stored())
                .allSatisfy(layout -> assertThat(layout.columns())
                        .allSatisfy(column -> assertThat(hungarian.ofColumn(column.name()))
                                .isNotEmpty()
                                .allSatisfy(title -> assertThat(layout.titles())
                                        .containsEntry(KeywordMatcher.key(title), column.name()))));
    }

    private List<FeedLayout> layouts() {
        return beans.getBean(FeedRegistry.class).all().stream()
                .map(Feed::layout)
                .toList();
    }

    private FeedVocabulary vocabularyWith(String names) throws IOException {
        Files.writeString(folder.resolve("feed-names.yml"), names);
        return new FeedVocabulary(Fixtures.files(folder));
    }
}
