package hu.kapcsolat.feed.feedtype;

import static hu.kapcsolat.feed.feedtype.CommonColumns.VALID_FROM;
import static hu.kapcsolat.feed.feedtype.CommonColumns.day;
import static hu.kapcsolat.feed.format.FeedColumn.optional;
import static hu.kapcsolat.feed.format.FeedColumn.required;
import static java.util.stream.Collectors.joining;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerType;
import hu.kapcsolat.customer.household.RegistrationService;
import hu.kapcsolat.feed.applying.PastChangeRepository;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.format.FeedVocabulary;
import hu.kapcsolat.feed.format.Placeholders;
import hu.kapcsolat.feed.format.ValueParser;
import hu.kapcsolat.feed.staging.Feed;
import hu.kapcsolat.feed.staging.RowRule;
import hu.kapcsolat.feed.staging.StagingRepository;
import hu.kapcsolat.platform.time.Today;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** The people and companies behind the customer IDs. */
@Component
class CustomersFeed extends Feed {

    private final StagingRepository staging;
    private final RegistrationService registrations;
    private final PastChangeRepository pastChanges;
    private final Today today;

    CustomersFeed(
            FeedVocabulary words,
            StagingRepository staging,
            RegistrationService registrations,
            PastChangeRepository pastChanges,
            Today today) {
        super(words.layout(
                FeedType.CUSTOMERS,
                required("customer_id", ValueParser::customerId).key(),
                required("kind", words.oneOf(CustomerType.values())).undated(),
                required("name", ValueParser.text(200)).personal(),
                day("birth_date").personal(),
                optional("company_number", ValueParser.text(40))
                        .unless(Placeholders::isCompanyNumber)
                        .personal(),
                optional("email", ValueParser::email)
                        .unless(Placeholders::isEmail)
                        .shared()
                        .personal(),
                optional("contact_phone", ValueParser::phoneNumber)
                        .unless(Placeholders::isPhoneNumber)
                        .personal(),
                optional("address", ValueParser.text(Customer.LONGEST_ADDRESS))
                        .shared()
                        .personal(),
                optional("framework_agreement", ValueParser::yesOrNo)
                        .orElse(false)
                        .undated(),
                VALID_FROM));
        this.staging = staging;
        this.registrations = registrations;
        this.pastChanges = pastChanges;
        this.today = today;
    }

    @Override
    public Optional<String> ownedBy(String row, String customers) {
        return byCustomer(row, customers);
    }

    @Override
    public List<RowRule> errors() {
        return List.of(RowRule.query("valid_from", "import.error.framework-ahead", """
                SELECT s.origin, valid_from FROM staged s STRAIGHT_JOIN customer t USING (customer_id)
                WHERE s.framework_agreement <> t.framework_agreement AND valid_from > '%s'""".formatted(today.date())));
    }

    @Override
    public List<RowRule> dependants() {
        String key = "customer_id";
        String own = "t.customer_id = s.customer_id";
        String active = Stream.of(
                        "password t",
                        "service_request t",
                        "declaration t",
                        "card t STRAIGHT_JOIN card_order USING (card_id)")
                .map(table -> "EXISTS (SELECT 1 FROM " + table + " WHERE " + own + ")")
                .collect(joining(" OR "));
        return List.of(
                CommonRules.namedIn(key, FeedType.CONTRACTS, own),
                CommonRules.namedIn(key, FeedType.REGISTRATIONS, own),
                CommonRules.namedIn(key, FeedType.REGISTRATIONS, "t.with_customer_id = s.customer_id"),
                CommonRules.namedIn(key, FeedType.BUNDLES, own),
                RowRule.where(key, "removal.error.active", key, active));
    }

    @Override
    public List<RowRule> notices() {
        return List.of(
                CommonRules.undatedChange(layout(), "kind", "TRUE"),
                CommonRules.undatedChange(layout(), "framework_agreement", "t.framework_agreement"));
    }

    @Override
    public List<RowRule> noticesOnceStored() {
        return List.of(CommonRules.waitingRegistration("s.customer_id IN (r.customer_id, r.with_customer_id)"));
    }

    @Override
    public Optional<String> bundleHolders() {
        return Optional.of("SELECT customer_id FROM staged");
    }

    @Override
    public void store(int importId, Runnable merge) {
        restore(merge);
    }

    /** A corrected name or birth date can free a registration that was waiting. */
    @Override
    public void restore(Runnable merge) {
        moveCardAddresses();
        merge.run();
        registrations.screen();
        pastChanges.recordLateRegistrations("t.customer_id = s.customer_id AND t.applied = FALSE");
        pastChanges.recordLateRegistrations("t.with_customer_id = s.customer_id AND t.applied = FALSE");
    }

    @Override
    public void remove(Runnable deletion) {
        staging.deleteFrom(
                "customer_id",
                "mailed_code",
                "mail_preference",
                "notice",
                "reminder_sent",
                "forfeiture",
                "standing_order",
                "card",
                "former_value",
                "repair_due");
        deletion.run();
    }

    /** A joint card's address that was given in the portal follows the postal address that it was the same as. */
    private void moveCardAddresses() {
        for (String side : List.of("customer_id", "with_customer_id")) {
            staging.update("""
                    UPDATE staged s STRAIGHT_JOIN customer c ON c.customer_id = s.customer_id
                    LEFT JOIN customer member FORCE INDEX (group_id) ON member.group_id = c.group_id
                    STRAIGHT_JOIN registration r ON r.%s = IFNULL(member.customer_id, c.customer_id)
                    STRAIGHT_JOIN fed_row f ON f.table_name = 'registration' AND f.row_key = CONCAT(r.customer_id, '|', r.with_customer_id)
                    SET r.card_address = s.address
                    WHERE NOT s.address <=> c.address AND r.card_address <=> c.address AND JSON_EXISTS(f.content, '$.card_address')""".formatted(side));
        }
    }
}
