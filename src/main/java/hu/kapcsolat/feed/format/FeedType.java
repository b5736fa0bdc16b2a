package hu.kapcsolat.feed.format;

import hu.kapcsolat.platform.text.Names;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The feeds, each after those that it refers to. */
public enum FeedType {
    CUSTOMERS("customer"),
    CONTRACTS("contract"),
    PLANS("contract_plan"),
    CHARGES("charge"),
    HOLDS("hold"),
    REGISTRATIONS("registration"),
    BUNDLES("bundle_order"),
    LEVELS("opening_level"),
    POINTS("opening_points"),
    OFFERS("fed_offer");

    private final String table;

    FeedType(String table) {
        this.table = table;
    }

    /** A file's name starts with its kind. */
    public static Optional<FeedType> of(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(type -> name.startsWith(type.code()))
                .findFirst();
    }

    public String code() {
        return Names.code(this);
    }

    public String table() {
        return table;
    }
}
