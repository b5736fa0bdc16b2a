package hu.kapcsolat.feed.feedtype;

import static hu.kapcsolat.feed.feedtype.CommonColumns.CUSTOMER;
import static hu.kapcsolat.feed.feedtype.CommonColumns.UNIT;
import static hu.kapcsolat.feed.feedtype.CommonColumns.firstDay;
import static hu.kapcsolat.feed.format.FeedColumn.optional;
import static hu.kapcsolat.feed.format.FeedColumn.required;

import hu.kapcsolat.feed.format.DateParser;
import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.format.FeedVocabulary;
import hu.kapcsolat.feed.format.ValueParser;
import hu.kapcsolat.feed.staging.Feed;
import hu.kapcsolat.feed.staging.PastView;
import hu.kapcsolat.feed.staging.RowRule;
import hu.kapcsolat.feed.staging.StagingRepository;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.platform.time.Today;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** The levels and cards that customers bring from an earlier system. */
@Component
class LevelsFeed extends Feed {

    private static final String HOUSEHOLDS = """
            (SELECT DISTINCT IFNULL(member.customer_id, c.customer_id) customer_id FROM staged STRAIGHT_JOIN customer c USING (customer_id)
             LEFT JOIN customer member FORCE INDEX (group_id) ON member.group_id = c.group_id) household""";

    /** These are the live cards of the staged rows' households, and their orders that the card maker has not heard of. */
    static final Map<String, String> HOUSEHOLDS_CARDS = Map.of(
            "card",
            HOUSEHOLDS + " STRAIGHT_JOIN card t USING (customer_id) WHERE stopped_on IS NULL",
            "card_order",
            HOUSEHOLDS
                    + " STRAIGHT_JOIN card USING (customer_id) STRAIGHT_JOIN card_order t USING (card_id) WHERE sequence IS NULL");

    private final StagingRepository staging;
    private final OpeningStateImporter openingState;
    private final Today today;

    LevelsFeed(FeedVocabulary words, StagingRepository staging, OpeningStateImporter openingState, Today today) {
        super(words.layout(
                FeedType.LEVELS,
                CUSTOMER.key(),
                UNIT,
                required("level", words.oneOf(Level.GOLD, Level.PLATINUM)),
                firstDay("since"),
                optional("card_number", ValueParser::cardNumber).as(FeedColumn.Privacy.SECRET),
                optional("card_expires", DateParser::cardExpiry).as(FeedColumn.Privacy.SECRET)));
        this.staging = staging;
        this.openingState = openingState;
        this.today = today;
    }

    @Override
    public Optional<String> ownedBy(String row, String customers) {
        return byCustomer(row, customers);
    }

    @Override
    public List<RowRule> errors() {
        Stream<RowRule> cardsTaken =
                Stream.of("""
                SELECT s.origin, RIGHT(card_number, 4) FROM staged s STRAIGHT_JOIN card USING (card_number)
                WHERE card.customer_id <> s.customer_id OR card.contract_id <> s.contract_id""", """
                SELECT MAX(origin), RIGHT(card_number, 4) FROM staged WHERE card_number IS NOT NULL
                GROUP BY card_number HAVING COUNT(*) > 1""").map(query -> RowRule.query("card_number", "import.error.card-taken", query));
        return Stream.concat(CommonRules.ofOpeningState("since", today.date()).stream(), cardsTaken)
                .toList();
    }

    @Override
    public List<RowRule> notices() {
        return List.of(CommonRules.underFramework("customer_id"));
    }

    @Override
    public Optional<PastView> pastView() {
        return Optional.of(
                PastView.ofUnit("CONCAT(#.level, #.since, IFNULL(#.card_number, ''), IFNULL(#.card_expires, ''))"));
    }

    @Override
    public Map<String, String> followers(boolean removing) {
        return HOUSEHOLDS_CARDS;
    }

    @Override
    public void store(int importId, Runnable merge) {
        openingState.beforeStoringLevels();
        merge.run();
        openingState.book();
    }

    @Override
    public void restore(Runnable merge) {
        openingState.beforeStoringLevels();
        merge.run();
        openingState.book();
        deleteUnusedCards();
    }

    @Override
    public void remove(Runnable deletion) {
        deletion.run();
        openingState.afterRemovingLevels();
        deleteUnusedCards();
    }

    /** Frees the numbers of the staged units' stopped cards that nobody was sent or has blocked, so that the right unit can have them. */
    private void deleteUnusedCards() {
        staging.update("""
                DELETE card FROM staged STRAIGHT_JOIN card USING (customer_id, contract_id)
                WHERE stopped_on IS NOT NULL AND blocked_on IS NULL
                  AND NOT EXISTS (SELECT 1 FROM card_order o WHERE o.card_id = card.card_id)""");
    }
}
