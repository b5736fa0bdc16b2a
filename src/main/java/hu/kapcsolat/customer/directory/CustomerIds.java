package hu.kapcsolat.customer.directory;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Some customer IDs, in order and without repeats: a household, or a chunk of bulk work.
 *
 * <p>A chunk also knows a range within which it has every customer. MariaDB reads a range of an index two to three
 * times as fast as it looks up the same IDs one by one; {@link CustomerColumns#among} makes use of that.
 */
public final class CustomerIds implements Iterable<CustomerId> {

    private final List<CustomerId> ids;
    private final @Nullable Range range;

    /** Both ends are included. The {@code gaps} are the customers within it that have been left out. */
    record Range(CustomerId first, CustomerId last, List<CustomerId> gaps) {
        boolean contains(CustomerId id) {
            return id.compareTo(first) >= 0 && id.compareTo(last) <= 0;
        }

        Range withGaps(Stream<CustomerId> left) {
            return new Range(first, last, left.filter(this::contains).toList());
        }
    }

    private CustomerIds(Stream<CustomerId> ids, @Nullable Range range) {
        this.ids = ids.sorted().distinct().toList();
        this.range = range;
    }

    public static CustomerIds of(CustomerId... ids) {
        return new CustomerIds(Arrays.stream(ids), null);
    }

    public static CustomerIds of(Collection<CustomerId> ids) {
        return new CustomerIds(ids.stream(), null);
    }

    public static Collector<CustomerId, ?, CustomerIds> toCustomerIds() {
        return Collectors.collectingAndThen(Collectors.toList(), CustomerIds::of);
    }

    /** The IDs must be in order, and no customer may lie between them without being one of them. */
    static CustomerIds consecutive(List<CustomerId> ids) {
        return new CustomerIds(
                ids.stream(), ids.isEmpty() ? null : new Range(ids.get(0), ids.get(ids.size() - 1), List.of()));
    }

    /** Returns both together. The result keeps this one's range. */
    public CustomerIds plus(CustomerIds more) {
        return new CustomerIds(
                Stream.concat(stream(), more.stream()),
                range == null ? null : range.withGaps(range.gaps().stream().filter(id -> !more.contains(id))));
    }

    /** Returns these without the others. The result keeps this one's range. */
    public CustomerIds minus(CustomerIds others) {
        return new CustomerIds(
                stream().filter(id -> !others.contains(id)),
                range == null
                        ? null
                        : range.withGaps(
                                Stream.concat(range.gaps().stream(), stream().filter(others::contains))));
    }

    public boolean contains(CustomerId id) {
        return Collections.binarySearch(ids, id) >= 0;
    }

    public CustomerId first() {
        return ids.get(0);
    }

    public CustomerId last() {
        return ids.get(ids.size() - 1);
    }

    public int size() {
        return ids.size();
    }

    public boolean isEmpty() {
        return ids.isEmpty();
    }

    public List<CustomerId> toList() {
        return ids;
    }

    public Stream<CustomerId> stream() {
        return ids.stream();
    }

    @Override
    public Iterator<CustomerId> iterator() {
        return ids.iterator();
    }

    @Nullable
    Range range() {
        return range;
    }

    List<CustomerId> outsideRange() {
        Range known = range;
        return known == null ? ids : stream().filter(id -> !known.contains(id)).toList();
    }

    @Override
    public String toString() {
        return ids.toString();
    }
}
