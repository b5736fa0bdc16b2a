package hu.kapcsolat.operations.personaldata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.feed.staging.FeedRegistry;
import hu.kapcsolat.support.EngineTest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DataInventoryTest extends EngineTest {

    @Test
    void everyColumnOfTheSchemaIsClassed() {
        assertThat(beans.getBean(DataInventory.class).tables().stream()
                        .flatMap(table -> table.columns().keySet().stream().map(column -> table.name() + "." + column)))
                .as("a new column needs a class in DataInventory")
                .containsExactlyInAnyOrderElementsOf(jdbc.sql(
                                "SELECT CONCAT(table_name, '.', column_name) FROM information_schema.columns WHERE table_schema = DATABASE()")
                        .query(String.class)
                        .list());
    }

    @Test
    void aTableThatIsNobodysHasNothingPersonalAndNamesNoCustomer() {
        assertThat(beans.getBean(DataInventory.class).tables())
                .filteredOn(table -> table.owner() == RowOwner.NOBODY)
                .isNotEmpty()
                .allSatisfy(table -> {
                    assertThat(table.columns().values()).containsOnly(DataClass.INTERNAL);
                    assertThat(table.columns()).doesNotContainKeys("customer_id", "contract_id");
                });
    }

    @Test
    void aFeedsFreeTextIsPersonalUnlessItIsKnownNotToBe() {
        List<String> records = beans.getBean(DataInventory.class).tables().stream()
                .flatMap(table ->
                        table.columnsThat(DataClass.RECORD::equals).stream().map(column -> table.name() + "." + column))
                .toList();
        Stream<String> freeText = beans.getBean(FeedRegistry.class).all().stream()
                .flatMap(feed -> feed.layout().stored().stream()
                        .filter(column -> !column.stored().matches(".*_ids?"))
                        .filter(DataInventoryTest::keepsWhatNamesSomebody)
                        .map(column -> feed.layout().table() + "." + column.stored()));

        assertThat(freeText.filter(records::contains))
                .containsExactlyInAnyOrder(
                        "contract_plan.plan",
                        "contract_plan.options",
                        "charge.invoice_number",
                        "charge.settles",
                        "invoice.settles",
                        "invoice.invoice_number");
    }

    private static boolean keepsWhatNamesSomebody(FeedColumn column) {
        return Stream.of("Minta Anna", "anna@example.org", "+36 30 123 4567")
                .anyMatch(text -> catchThrowable(() -> column.read(text)) == null && text.equals(column.read(text)));
    }
}
