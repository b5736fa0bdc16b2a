package hu.kapcsolat.feed.format;

import static java.util.stream.Collectors.joining;

import hu.kapcsolat.platform.text.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The feeds, each after those that it refers to. */
public enum FeedType {
    CUSTOMERS("customer"),
    CONTRACTS("contract"),
    PLANS("contract_plan"),
    CHARGES("charge"),
    INVOICES("invoice"),
    CALLS("billed_call"),
    HOLDS("hold"),
    REGISTRATIONS("registration"),
    BUNDLES("bundle_order"),
    LEVELS("opening_level"),
    POINTS("opening_points"),
    BONUSES("bonus"),
    OFFERS("reward_offer"),
    PRICES("plan_price"),
    /** Its rows are hashed, and no table holds them. */
    SECRETS("");

    private final String table;

    FeedType(String table) {
        this.table = table;
    }

    /** The name of a file or a sheet starts with its kind. */
    public static Optional<FeedType> named(String name) {
        String lowerCase = name.strip().toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(type -> lowerCase.startsWith(type.code()))
                .findFirst();
    }

    public static String allCodes() {
        return Arrays.stream(values()).map(FeedType::code).collect(joining(", "));
    }

    public String code() {
        return Names.code(this);
    }

    /** Returns those whose rows are stored. */
    public static List<FeedType> stored() {
        return Arrays.stream(values()).filter(type -> type != SECRETS).toList();
    }

    public String table() {
        return table;
    }
}
