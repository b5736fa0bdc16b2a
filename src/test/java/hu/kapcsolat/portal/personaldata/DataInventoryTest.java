package hu.kapcsolat.portal.personaldata;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.EngineTest;
import org.junit.jupiter.api.Test;

class DataInventoryTest extends EngineTest {

    @Test
    void everyColumnOfTheSchemaIsClassed() {
        assertThat(DataInventory.TABLES.stream()
                        .flatMap(table -> table.columns().keySet().stream().map(column -> table.name() + "." + column)))
                .as("a new column needs a class in DataInventory")
                .containsExactlyInAnyOrderElementsOf(jdbc.sql(
                                "SELECT CONCAT(table_name, '.', column_name) FROM information_schema.columns WHERE table_schema = DATABASE()")
                        .query(String.class)
                        .list());
    }

    @Test
    void aTableThatIsNobodysHasNothingPersonalAndNamesNoCustomer() {
        assertThat(DataInventory.TABLES)
                .filteredOn(table -> table.owner() == RowOwner.NOBODY)
                .isNotEmpty()
                .allSatisfy(table -> {
                    assertThat(table.columns().values()).containsOnly(DataClass.INTERNAL);
                    assertThat(table.columns()).doesNotContainKeys("customer_id", "contract_id");
                });
    }
}
