package hu.kapcsolat.operations.personaldata;

import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.feed.format.FeedLayout;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * A table with the class of each of its columns.
 *
 * @param deleted whether an erasure deletes the customer's rows, instead of emptying their personal columns
 */
record ClassedTable(String name, RowOwner owner, boolean deleted, Map<String, DataClass> columns) {

    static ClassedTable kept(String name, RowOwner owner) {
        return new ClassedTable(name, owner, false, Map.of());
    }

    static ClassedTable deleted(String name, RowOwner owner) {
        return new ClassedTable(name, owner, true, Map.of());
    }

    ClassedTable personal(String names) {
        return with(DataClass.PERSONAL, names);
    }

    ClassedTable confidential(String names) {
        return with(DataClass.CONFIDENTIAL, names);
    }

    ClassedTable records(String names) {
        return with(DataClass.RECORD, names);
    }

    ClassedTable internal(String names) {
        return with(DataClass.INTERNAL, names);
    }

    /** Puts the feed's columns before the table's others. */
    ClassedTable withColumnsOf(FeedLayout feed) {
        Map<String, DataClass> all = new LinkedHashMap<>();
        for (FeedColumn column : feed.stored()) {
            all.put(
                    column.stored(),
                    switch (column.privacy()) {
                        case RECORD -> owner == RowOwner.NOBODY ? DataClass.INTERNAL : DataClass.RECORD;
                        case PERSONAL -> DataClass.PERSONAL;
                        case SECRET -> DataClass.CONFIDENTIAL;
                    });
        }
        all.putAll(columns);
        return new ClassedTable(name, owner, deleted, all).internal("added_by");
    }

    List<String> columnsThat(Predicate<DataClass> wanted) {
        return columns.entrySet().stream()
                .filter(column -> wanted.test(column.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private ClassedTable with(DataClass dataClass, String names) {
        Map<String, DataClass> all = new LinkedHashMap<>(columns);
        Arrays.stream(names.split(" ", -1)).forEach(column -> all.put(column, dataClass));
        return new ClassedTable(name, owner, deleted, all);
    }
}
