package hu.kapcsolat.feed;

import static hu.kapcsolat.feed.FeedColumn.optional;
import static hu.kapcsolat.feed.FeedColumn.required;
import static hu.kapcsolat.feed.FeedKind.CONTRACTS;
import static hu.kapcsolat.feed.FeedKind.CUSTOMERS;
import static java.util.stream.Collectors.joining;

import hu.kapcsolat.customer.Customer;
import hu.kapcsolat.customer.Hold;
import hu.kapcsolat.customer.Service;
import hu.kapcsolat.level.Level;
import hu.kapcsolat.offer.Offers;
import java.util.List;
import java.util.function.UnaryOperator;

/** The columns of a feed. This is the public contract that docs/feeds.md describes. */
record Layout(FeedKind kind, List<FeedColumn> columns) {
    private static final FeedColumn CUSTOMER =
            required("customer_id", Values::customerId).in(CUSTOMERS);
    private static final FeedColumn CONTRACT =
            required("contract_id", Values::reference).in(CONTRACTS).key();
    private static final FeedColumn UNIT =
            optional("contract_id", Values::reference).in(CONTRACTS).key();

    static Layout of(FeedKind kind, Offers offers) {
        return new Layout(
                kind,
                switch (kind) {
                    case CUSTOMERS ->
                        List.of(
                                required("customer_id", Values::customerId).key(),
                                required("kind", Values.oneOf(Customer.Kind.values())),
                                required("name", Values.text(200)),
                                optional("birth_date", Dates::day),
                                optional("company_number", Values.text(40)),
                                optional("email", Values::email),
                                optional("address", Values.text(Customer.LONGEST_ADDRESS)),
                                optional("framework_agreement", Values::yesOrNo).orElse(false));
                    case CONTRACTS ->
                        List.of(
                                required("contract_id", Values::reference).key(),
                                CUSTOMER,
                                required("service", Values.oneOf(Service.values())),
                                optional("phone_number", Values::phoneNumber),
                                optional("ordered_on", Dates::day),
                                optional("activated_on", Dates::day),
                                optional("ended_on", Dates::day),
                                optional("parent_contract_id", Values::reference)
                                        .in(CONTRACTS),
                                optional("earns_points", Values::yesOrNo).orElse(true),
                                optional("replaces_contract_id", Values::reference)
                                        .in(CONTRACTS),
                                optional("install_due_on", Dates::day),
                                optional("settings", Values.list(UnaryOperator.identity())));
                    case PLANS ->
                        List.of(
                                CONTRACT,
                                required("since", Dates::day).key(),
                                required("plan", Values.text(200)),
                                optional("options", Values.list(UnaryOperator.identity())),
                                required("monthly_fee", Numbers::fee),
                                optional("term_discount", Numbers::fee),
                                optional("term_ends_on", Dates::day));
                    case CHARGES ->
                        List.of(
                                required("month", Dates::month).key(),
                                CONTRACT,
                                required("net_amount", Numbers::amount),
                                optional("incoming_minutes", Numbers.countUpTo(1_000_000))
                                        .orElse(0),
                                optional("gross_amount", Numbers::amount),
                                optional("invoice_number", Values.text(60)),
                                optional("due_on", Dates::day),
                                optional("reminded_on", Dates::day),
                                optional("paid_on", Dates::day));
                    case HOLDS ->
                        List.of(
                                CONTRACT,
                                required("kind", Values.oneOf(Hold.Kind.values()))
                                        .key(),
                                required("from", Dates::day)
                                        .storedAs("first_day")
                                        .key(),
                                optional("until", Dates::day).storedAs("last_day"),
                                optional("reason", Values.oneOf(Hold.Reason.values())));
                    case REGISTRATIONS ->
                        List.of(
                                CUSTOMER.key(),
                                optional("with_customer_id", Values::customerId)
                                        .in(CUSTOMERS)
                                        .key(),
                                required("declared_on", Dates::day),
                                optional("card_address", Values.text(Customer.LONGEST_ADDRESS)));
                    case BUNDLES ->
                        List.of(
                                required("bundle_id", Values::reference).key(),
                                CUSTOMER,
                                required("offer", Values.oneOf(offers.codes())),
                                required("ordered_on", Dates::day),
                                optional("contract_ids", Values.list(Values::reference)),
                                optional("ended_on", Dates::day),
                                optional("sponsors", Values.list(Values::sponsorPair)));
                    case LEVELS ->
                        List.of(
                                CUSTOMER.key(),
                                UNIT,
                                required("level", Values.oneOf(Level.GOLD, Level.PLATINUM)),
                                required("since", Dates::day),
                                optional("card_number", Values::cardNumber),
                                optional("card_expires", Dates::cardExpiry));
                    case OFFERS ->
                        List.of(
                                required("offer_id", Values::reference).key(),
                                required("name_hu", Values.text(200)),
                                optional("name_en", Values.text(200)),
                                required("points", Numbers.countUpTo(999_999_999)),
                                required("from", Dates::day).storedAs("first_day"),
                                optional("until", Dates::day).storedAs("last_day"));
                    case POINTS ->
                        List.of(
                                CUSTOMER.key(),
                                UNIT,
                                required("credited_on", Dates::day).key(),
                                required("points", Numbers.countUpTo(999_999_999)));
                });
    }

    List<FeedColumn> keys() {
        return columns.stream().filter(FeedColumn::isKey).toList();
    }

    List<FeedColumn> values() {
        return columns.stream().filter(column -> !column.isKey()).toList();
    }

    /** The stored names, each put in place of {@code #} in the template, joined. */
    static String sql(List<FeedColumn> columns, String template, String separator) {
        return columns.stream()
                .map(column -> template.replace("#", column.stored()))
                .collect(joining(separator));
    }
}
