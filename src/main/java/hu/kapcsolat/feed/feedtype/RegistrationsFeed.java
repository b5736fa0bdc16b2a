package hu.kapcsolat.feed.feedtype;

import static hu.kapcsolat.feed.feedtype.CommonColumns.CUSTOMER;
import static hu.kapcsolat.feed.feedtype.CommonColumns.firstDay;
import static hu.kapcsolat.feed.format.FeedColumn.optional;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.household.RegistrationService;
import hu.kapcsolat.feed.applying.PastChangeRepository;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.format.FeedVocabulary;
import hu.kapcsolat.feed.format.ValueParser;
import hu.kapcsolat.feed.staging.Feed;
import hu.kapcsolat.feed.staging.PastView;
import hu.kapcsolat.feed.staging.RowRule;
import hu.kapcsolat.feed.staging.StagingRepository;
import hu.kapcsolat.loyalty.repair.RegroupingService;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** The declarations that customer IDs are to be handled as one. */
@Component
class RegistrationsFeed extends Feed {

    private static final String SAME_KEY = "t.customer_id = s.customer_id AND t.with_customer_id = s.with_customer_id";

    private final StagingRepository staging;
    private final RegistrationService registrations;
    private final RegroupingService regrouping;
    private final PastChangeRepository pastChanges;

    RegistrationsFeed(
            FeedVocabulary words,
            StagingRepository staging,
            RegistrationService registrations,
            RegroupingService regrouping,
            PastChangeRepository pastChanges) {
        super(words.layout(
                FeedType.REGISTRATIONS,
                CUSTOMER.key(),
                optional("with_customer_id", ValueParser::customerId)
                        .in(FeedType.CUSTOMERS)
                        .key(),
                firstDay("declared_on").shared(),
                optional("card_address", ValueParser.text(Customer.LONGEST_ADDRESS))
                        .shared()
                        .personal(),
                optional("same_person", ValueParser::yesOrNo).orElse(false).shared()));
        this.staging = staging;
        this.registrations = registrations;
        this.regrouping = regrouping;
        this.pastChanges = pastChanges;
    }

    @Override
    public Optional<String> ownedBy(String row, String customers) {
        return Optional.of("(%1$s.customer_id IN (%2$s) OR %1$s.with_customer_id IN (%2$s))".formatted(row, customers));
    }

    /** IDs that were joined by mistake can still be parted after one of them has been erased. */
    @Override
    public boolean outlastsErasure() {
        return true;
    }

    @Override
    public List<RowRule> notices() {
        return List.of(CommonRules.underFramework("customer_id"), CommonRules.underFramework("with_customer_id"));
    }

    @Override
    public List<RowRule> noticesOnceStored() {
        return List.of(CommonRules.waitingRegistration(
                "s.customer_id = r.customer_id AND s.with_customer_id = r.with_customer_id"));
    }

    /** One that was made in the portal is in no feed. */
    @Override
    public String expectedIfComplete() {
        return "NOT t.in_portal";
    }

    @Override
    public Optional<PastView> pastView() {
        return Optional.of(new PastView(
                "IF(t.applied, IF(#.declared_on <= :end, LEFT(#.declared_on, 7), 'open'), NULL)",
                Stream.of("t.customer_id", "t.with_customer_id")
                        .map(side -> PastView.unitOf("u") + "%1$s STRAIGHT_JOIN contract u ON u.customer_id = " + side
                                + " WHERE %2$s")
                        .toList()));
    }

    @Override
    public Optional<String> bundleHolders() {
        return Optional.of("SELECT customer_id FROM staged UNION SELECT with_customer_id FROM staged");
    }

    /** A parting stops the joint card. */
    @Override
    public Map<String, String> followers(boolean removing) {
        return removing ? LevelsFeed.HOUSEHOLDS_CARDS : Map.of();
    }

    @Override
    public void store(int importId, Runnable merge) {
        merge.run();
        registrations.screen();
        afterPortalChange();
    }

    @Override
    public void restore(Runnable merge) {
        merge.run();
        registrations.screen();
        pastChanges.recordLateRegistrations(SAME_KEY);
        regroup();
    }

    @Override
    public void remove(Runnable deletion) {
        deletion.run();
        regroup();
    }

    @Override
    public void afterPortalChange() {
        pastChanges.recordLateRegistrations(SAME_KEY + " AND t.applied = FALSE");
    }

    private void regroup() {
        staging.forEachChunk("customer_id", regrouping::regroup);
    }
}
