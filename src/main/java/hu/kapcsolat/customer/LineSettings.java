package hu.kapcsolat.customer;

import hu.kapcsolat.platform.Names;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A contract's barring and privacy choices, as the feed's {@code settings} lists them. Unknown ones are kept. */
public record LineSettings(List<String> names) {
    public LineSettings {
        names = names.stream().map(Names::key).distinct().sorted().toList();
    }

    public boolean has(String name) {
        return names.contains(name);
    }

    public LineSettings without(Predicate<String> gone) {
        return new LineSettings(names.stream().filter(gone.negate()).toList());
    }

    public LineSettings with(String name) {
        return new LineSettings(Stream.concat(names.stream(), Stream.of(name)).toList());
    }
}
