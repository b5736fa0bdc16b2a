package hu.kapcsolat.feed.format;

import static hu.kapcsolat.feed.format.FeedColumn.optional;
import static hu.kapcsolat.feed.format.FeedColumn.required;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import hu.kapcsolat.bundle.edition.BundleCatalogue;
import hu.kapcsolat.customer.contract.HoldReason;
import hu.kapcsolat.customer.contract.HoldType;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerType;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.redemption.RewardOffer;
import hu.kapcsolat.platform.catalogue.CatalogueReader;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.text.Names;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** The columns of every feed. This is the public contract that docs/feeds.md describes. */
@Component
public class FeedLayoutCatalogue {
    private static final String OWN_NAMES = "feed-names.yml";
    private static final FeedColumn CUSTOMER =
            required("customer_id", ValueParser::customerId).in(FeedType.CUSTOMERS);
    private static final FeedColumn CONTRACT = required("contract_id", ValueParser::reference)
            .in(FeedType.CONTRACTS)
            .key();
    private static final FeedColumn UNIT = optional("contract_id", ValueParser::reference)
            .in(FeedType.CONTRACTS)
            .key();
    private static final FeedColumn VALID_FROM = day("valid_from").as(FeedColumn.Role.VALID_FROM);
    private static final List<FeedColumn> BILL = List.of(
            required("net_amount", NumberParser.AMOUNT),
            optional("incoming_minutes", NumberParser.countUpTo(1_000_000)).orElse(0),
            optional("gross_amount", NumberParser.AMOUNT),
            day("due_on"),
            day("reminded_on"),
            day("paid_on"),
            FeedColumn.presenceOf("paid_on", "payment_reported"));

    /** The operator's own names come last, and so win. */
    private final List<FeedNames> names;

    private final Map<FeedType, FeedLayout> layouts = new EnumMap<>(FeedType.class);

    FeedLayoutCatalogue(BundleCatalogue bundles, CatalogueReader files) {
        FeedNames own = files.read(OWN_NAMES, FeedNames.class);
        names = List.of(files.read("feed-names-hu.yml", FeedNames.class), own);
        Arrays.stream(FeedType.values()).forEach(type -> layouts.put(type, layout(type, columns(type, bundles))));
        Set<String> known = layouts.values().stream()
                .flatMap(layout -> layout.titles().values().stream())
                .collect(toSet());
        for (String column : own.namedColumns()) {
            if (!known.contains(column)) {
                throw files.error(
                        OWN_NAMES,
                        List.of("columns", column),
                        "no feed has this column." + Translator.inEnglish(KeywordMatcher.suggestion(column, known)));
            }
        }
    }

    public FeedLayout of(FeedType type) {
        return requireNonNull(layouts.get(type));
    }

    public FeedLayout ofTable(String table) {
        return layouts.values().stream()
                .filter(layout -> layout.type().table().equals(table))
                .findFirst()
                .orElseThrow();
    }

    private FeedLayout layout(FeedType type, List<FeedColumn> columns) {
        Map<String, String> titles = new HashMap<>();
        Set<String> ignored = new HashSet<>();
        for (FeedNames file : names) {
            file.ignored().stream().map(KeywordMatcher::key).forEach(ignored::add);
            titles.keySet().removeAll(ignored);
            columns.forEach(column -> file.ofColumn(column.name())
                    .forEach(title -> titles.put(KeywordMatcher.key(title), column.name())));
        }
        columns.forEach(column -> titles.put(KeywordMatcher.key(column.name()), column.name()));
        return new FeedLayout(type, columns, titles, ignored);
    }

    private List<FeedColumn> columns(FeedType type, BundleCatalogue bundles) {
        return switch (type) {
            case CUSTOMERS ->
                List.of(
                        required("customer_id", ValueParser::customerId).key(),
                        required("kind", oneOf(CustomerType.values())).undated(),
                        required("name", ValueParser.text(200)),
                        day("birth_date"),
                        optional("company_number", ValueParser.text(40)).unless(Placeholders::isCompanyNumber),
                        optional("email", ValueParser::email)
                                .unless(Placeholders::isEmail)
                                .shared(),
                        optional("contact_phone", ValueParser::phoneNumber).unless(Placeholders::isPhoneNumber),
                        optional("address", ValueParser.text(Customer.LONGEST_ADDRESS))
                                .shared(),
                        optional("framework_agreement", ValueParser::yesOrNo)
                                .orElse(false)
                                .undated(),
                        VALID_FROM);
            case CONTRACTS ->
                List.of(
                        required("contract_id", ValueParser::reference).key(),
                        CUSTOMER,
                        required("service", oneOf(ServiceType.values())),
                        optional("phone_number", ValueParser::phoneNumber),
                        day("ordered_on"),
                        day("activated_on"),
                        lastDay("ended_on").shared(),
                        optional("parent_contract_id", ValueParser::reference)
                                .in(FeedType.CONTRACTS)
                                .undated(),
                        optional("earns_points", ValueParser::yesOrNo)
                                .orElse(true)
                                .undated(),
                        optional("replaces_contract_id", ValueParser::reference).in(FeedType.CONTRACTS),
                        day("install_due_on"),
                        optional("install_address", ValueParser.text(Customer.LONGEST_ADDRESS)),
                        optional("settings", ValueParser.list(UnaryOperator.identity()))
                                .shared(),
                        VALID_FROM);
            case PLANS ->
                List.of(
                        CONTRACT,
                        required("since", DateParser::day).key(),
                        required("plan", ValueParser.text(200)).shared(),
                        optional("options", ValueParser.list(UnaryOperator.identity()))
                                .shared(),
                        required("monthly_fee", NumberParser.FEE).shared(),
                        optional("term_discount", NumberParser.FEE).shared(),
                        lastDay("term_ends_on").shared());
            case CHARGES ->
                bill(
                        required("month", DateParser::month).key(),
                        CONTRACT,
                        optional("invoice_number", ValueParser.text(60)));
            case INVOICES ->
                bill(
                        CONTRACT,
                        required("invoice_number", ValueParser.text(60)).key(),
                        required("month", DateParser::month));
            case CALLS ->
                List.of(
                        required("month", DateParser::month).key(),
                        CONTRACT,
                        required("started_at", DateParser.MOMENT).key(),
                        required("called_number", ValueParser::calledNumber).key(),
                        required("seconds", NumberParser.DURATION),
                        required("gross_amount", NumberParser.AMOUNT),
                        optional("destination", ValueParser.text(100)));
            case PRICES ->
                List.of(
                        required("service", oneOf(ServiceType.values())).key(),
                        required("plan", ValueParser.text(200)).key(),
                        required("from", DateParser::day).storedAs("first_day").key(),
                        required("monthly_fee", NumberParser.FEE),
                        lastDay("until").storedAs("last_day"),
                        optional("kind", oneOf(CustomerType.values())));
            case HOLDS ->
                List.of(
                        CONTRACT,
                        required("kind", oneOf(HoldType.values())).key(),
                        required("from", DateParser::day)
                                .unless(Placeholders::isDay)
                                .storedAs("first_day")
                                .key(),
                        lastDay("until").storedAs("last_day").shared(),
                        optional("reason", oneOf(HoldReason.values())).shared());
            case REGISTRATIONS ->
                List.of(
                        CUSTOMER.key(),
                        optional("with_customer_id", ValueParser::customerId)
                                .in(FeedType.CUSTOMERS)
                                .key(),
                        required("declared_on", DateParser::day)
                                .unless(Placeholders::isDay)
                                .shared(),
                        optional("card_address", ValueParser.text(Customer.LONGEST_ADDRESS))
                                .shared(),
                        optional("same_person", ValueParser::yesOrNo)
                                .orElse(false)
                                .shared());
            case BUNDLES ->
                List.of(
                        required("bundle_id", ValueParser::reference).key(),
                        CUSTOMER,
                        required("offer", oneOf(bundles.codes())),
                        required("ordered_on", DateParser::day).unless(Placeholders::isDay),
                        optional("contract_ids", ValueParser.list(ValueParser::reference))
                                .shared(),
                        lastDay("ended_on").shared(),
                        optional("sponsors", ValueParser.list(ValueParser::sponsorPair))
                                .shared());
            case LEVELS ->
                List.of(
                        CUSTOMER.key(),
                        UNIT,
                        required("level", oneOf(Level.GOLD, Level.PLATINUM)),
                        required("since", DateParser::day).unless(Placeholders::isDay),
                        optional("card_number", ValueParser::cardNumber),
                        optional("card_expires", DateParser::cardExpiry));
            case OFFERS ->
                List.of(
                        required("offer_id", ValueParser::reference).key(),
                        required("name_hu", ValueParser.text(200)).shared(),
                        optional("name_en", ValueParser.text(200)).shared(),
                        required("points", NumberParser.countUpTo(999_999_999)).shared(),
                        required("from", DateParser::day).storedAs("first_day").shared(),
                        lastDay("until").storedAs("last_day").shared(),
                        optional("description_hu", ValueParser.text(2000)).shared(),
                        optional("description_en", ValueParser.text(2000)).shared(),
                        optional("picture", ValueParser.text(RewardOffer.LONGEST_PICTURE_NAME))
                                .shared(),
                        optional("lowest_level", oneOf(Level.GOLD, Level.PLATINUM))
                                .shared(),
                        optional("stock", NumberParser.countUpTo(999_999_999)).shared(),
                        optional("per_account", NumberParser.countUpTo(999_999)).shared());
            case POINTS ->
                List.of(
                        CUSTOMER.key(),
                        UNIT,
                        required("credited_on", DateParser::day)
                                .unless(Placeholders::isDay)
                                .key(),
                        required("points", NumberParser.BALANCE));
        };
    }

    private static FeedColumn day(String name) {
        return optional(name, DateParser::day).unless(Placeholders::isDay);
    }

    private static FeedColumn lastDay(String name) {
        return optional(name, DateParser::day).unless(Placeholders::isEarlyDay);
    }

    private static List<FeedColumn> bill(FeedColumn... first) {
        return Stream.concat(Arrays.stream(first), BILL.stream()).toList();
    }

    private Function<String, Object> oneOf(Enum<?>... constants) {
        return oneOf(Arrays.stream(constants).map(Names::code).toList());
    }

    private Function<String, Object> oneOf(List<String> codes) {
        Map<String, String> bySpelling = new HashMap<>();
        names.forEach(file -> codes.forEach(
                code -> file.ofValue(code).forEach(word -> bySpelling.put(KeywordMatcher.key(word), code))));
        codes.forEach(code -> bySpelling.put(KeywordMatcher.key(code), code));
        return ValueParser.oneOf(codes, bySpelling);
    }
}
