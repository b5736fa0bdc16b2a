package hu.kapcsolat.feed;

import hu.kapcsolat.platform.Names;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The feeds, each after those that it refers to. */
enum FeedKind {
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

    FeedKind(String table) {
        this.table = table;
    }

    /** A file's name starts with its kind. */
    static Optional<FeedKind> of(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(kind -> name.startsWith(kind.code()))
                .findFirst();
    }

    String code() {
        return Names.code(this);
    }

    String table() {
        return table;
    }
}
