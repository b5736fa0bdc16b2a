package hu.kapcsolat.customer.contract;

import hu.kapcsolat.platform.text.Names;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A contract's barring and privacy choices, as the feed's {@code settings} lists them. Unknown ones are kept. */
public record LineSettings(List<String> names) {
    public static final String BARRING = "barring-";
    public static final String MARKETING = "marketing";

    public LineSettings {
        names = names.stream().map(Names::key).distinct().sorted().toList();
    }

    public boolean has(String name) {
        return names.contains(name);
    }

    public LineSettings without(Predicate<String> gone) {
        return new LineSettings(names.stream().filter(gone.negate()).toList());
    }

    /**
     * Applies what the feed has added or removed to these choices, and leaves the rest. A new barring takes the place
     * of any other.
     */
    public LineSettings following(LineSettings fedBefore, LineSettings fedNow) {
        LineSettings added = fedNow.without(fedBefore::has);
        boolean newBarring = added.names.stream().anyMatch(name -> name.startsWith(BARRING));
        LineSettings kept =
                without(name -> (fedBefore.has(name) && !fedNow.has(name)) || (newBarring && name.startsWith(BARRING)));
        return new LineSettings(
                Stream.concat(kept.names.stream(), added.names.stream()).toList());
    }

    public LineSettings with(String name) {
        return new LineSettings(Stream.concat(names.stream(), Stream.of(name)).toList());
    }
}
