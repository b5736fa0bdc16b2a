package hu.kapcsolat.feed.format;

import static hu.kapcsolat.feed.format.FeedColumn.optional;
import static hu.kapcsolat.feed.format.FeedColumn.required;
import static hu.kapcsolat.feed.format.FeedType.CONTRACTS;
import static hu.kapcsolat.feed.format.FeedType.CUSTOMERS;

import hu.kapcsolat.bundle.edition.BundleCatalogue;
import hu.kapcsolat.customer.contract.HoldReason;
import hu.kapcsolat.customer.contract.HoldType;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerType;
import hu.kapcsolat.loyalty.level.Level;
import java.util.List;
import java.util.function.UnaryOperator;

/** The columns of a feed. This is the public contract that docs/feeds.md describes. */
public record FeedLayout(FeedType type, List<FeedColumn> columns) {
    private static final FeedColumn CUSTOMER =
            required("customer_id", ValueParser::customerId).in(CUSTOMERS);
    private static final FeedColumn CONTRACT =
            required("contract_id", ValueParser::reference).in(CONTRACTS).key();
    private static final FeedColumn UNIT =
            optional("contract_id", ValueParser::reference).in(CONTRACTS).key();

    public static FeedLayout of(FeedType type, BundleCatalogue catalogue) {
        return new FeedLayout(
                type,
                switch (type) {
                    case CUSTOMERS ->
                        List.of(
                                required("customer_id", ValueParser::customerId).key(),
                                required("kind", ValueParser.oneOf(CustomerType.values())),
                                required("name", ValueParser.text(200)),
                                optional("birth_date", DateParser::day),
                                optional("company_number", ValueParser.text(40)),
                                optional("email", ValueParser::email),
                                optional("address", ValueParser.text(Customer.LONGEST_ADDRESS)),
                                optional("framework_agreement", ValueParser::yesOrNo)
                                        .orElse(false));
                    case CONTRACTS ->
                        List.of(
                                required("contract_id", ValueParser::reference).key(),
                                CUSTOMER,
                                required("service", ValueParser.oneOf(ServiceType.values())),
                                optional("phone_number", ValueParser::phoneNumber),
                                optional("ordered_on", DateParser::day),
                                optional("activated_on", DateParser::day),
                                optional("ended_on", DateParser::day),
                                optional("parent_contract_id", ValueParser::reference)
                                        .in(CONTRACTS),
                                optional("earns_points", ValueParser::yesOrNo).orElse(true),
                                optional("replaces_contract_id", ValueParser::reference)
                                        .in(CONTRACTS),
                                optional("install_due_on", DateParser::day),
                                optional("settings", ValueParser.list(UnaryOperator.identity())));
                    case PLANS ->
                        List.of(
                                CONTRACT,
                                required("since", DateParser::day).key(),
                                required("plan", ValueParser.text(200)),
                                optional("options", ValueParser.list(UnaryOperator.identity())),
                                required("monthly_fee", NumberParser::fee),
                                optional("term_discount", NumberParser::fee),
                                optional("term_ends_on", DateParser::day));
                    case CHARGES ->
                        List.of(
                                required("month", DateParser::month).key(),
                                CONTRACT,
                                required("net_amount", NumberParser::amount),
                                optional("incoming_minutes", NumberParser.countUpTo(1_000_000))
                                        .orElse(0),
                                optional("gross_amount", NumberParser::amount),
                                optional("invoice_number", ValueParser.text(60)),
                                optional("due_on", DateParser::day),
                                optional("reminded_on", DateParser::day),
                                optional("paid_on", DateParser::day));
                    case HOLDS ->
                        List.of(
                                CONTRACT,
                                required("kind", ValueParser.oneOf(HoldType.values()))
                                        .key(),
                                required("from", DateParser::day)
                                        .storedAs("first_day")
                                        .key(),
                                optional("until", DateParser::day).storedAs("last_day"),
                                optional("reason", ValueParser.oneOf(HoldReason.values())));
                    case REGISTRATIONS ->
                        List.of(
                                CUSTOMER.key(),
                                optional("with_customer_id", ValueParser::customerId)
                                        .in(CUSTOMERS)
                                        .key(),
                                required("declared_on", DateParser::day),
                                optional("card_address", ValueParser.text(Customer.LONGEST_ADDRESS)));
                    case BUNDLES ->
                        List.of(
                                required("bundle_id", ValueParser::reference).key(),
                                CUSTOMER,
                                required("offer", ValueParser.oneOf(catalogue.codes())),
                                required("ordered_on", DateParser::day),
                                optional("contract_ids", ValueParser.list(ValueParser::reference)),
                                optional("ended_on", DateParser::day),
                                optional("sponsors", ValueParser.list(ValueParser::sponsorPair)));
                    case LEVELS ->
                        List.of(
                                CUSTOMER.key(),
                                UNIT,
                                required("level", ValueParser.oneOf(Level.GOLD, Level.PLATINUM)),
                                required("since", DateParser::day),
                                optional("card_number", ValueParser::cardNumber),
                                optional("card_expires", DateParser::cardExpiry));
                    case OFFERS ->
                        List.of(
                                required("offer_id", ValueParser::reference).key(),
                                required("name_hu", ValueParser.text(200)),
                                optional("name_en", ValueParser.text(200)),
                                required("points", NumberParser.countUpTo(999_999_999)),
                                required("from", DateParser::day).storedAs("first_day"),
                                optional("until", DateParser::day).storedAs("last_day"));
                    case POINTS ->
                        List.of(
                                CUSTOMER.key(),
                                UNIT,
                                required("credited_on", DateParser::day).key(),
                                required("points", NumberParser.countUpTo(999_999_999)));
                });
    }

    public List<FeedColumn> keys() {
        return columns.stream().filter(FeedColumn::isKey).toList();
    }

    public List<FeedColumn> values() {
        return columns.stream().filter(column -> !column.isKey()).toList();
    }
}
