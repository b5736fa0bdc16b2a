package hu.kapcsolat.feed.checking;

import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.staging.Feed;
import hu.kapcsolat.feed.staging.RowFinding;
import hu.kapcsolat.feed.staging.RowRule;
import hu.kapcsolat.feed.staging.StagingRepository;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.Today;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Checks the staged rows, by the rules that all feeds share and by the feed's own. */
@Component
public class RowChecker {

    private static final int MOST_YEARS_AHEAD = 2;
    private static final int MISSING_KEYS_NAMED = 20;
    private static final int FEWEST_CLEARED = 3;
    private static final int MOST_PERCENT_CLEARED = 5;
    private static final Set<String> STARTING_DAYS =
            Set.of("birth_date", "ordered_on", "activated_on", "since", "from", "declared_on", "valid_from");

    private final StagingRepository staging;
    private final RowCheckRepository repository;
    private final Today today;

    RowChecker(StagingRepository staging, RowCheckRepository repository, Today today) {
        this.staging = staging;
        this.repository = repository;
        this.today = today;
    }

    public List<RowFinding> find(List<RowRule> rules) {
        return rules.stream().flatMap(rule -> rule.findIn(staging).stream()).toList();
    }

    /** Returns the rows that name a customer or a contract that is not there, or break one of their feed's rules. */
    public List<RowFinding> errors(Feed feed) {
        List<RowFinding> found = new ArrayList<>();
        for (FeedColumn column : feed.layout().columns()) {
            FeedType target = column.refersTo();
            found.addAll(target == null ? List.of() : staging.resolve(feed.layout(), column, target));
        }
        found.addAll(find(feed.errors()));
        return found;
    }

    /** Looks at the new and changed rows before they are stored. */
    public List<RowFinding> notices(Feed feed) {
        Stream<RowFinding> farDays = feed.layout().columns().stream()
                .filter(column -> STARTING_DAYS.contains(column.name()))
                .flatMap(column -> repository.findDaysAfter(column, today.date().plusYears(MOST_YEARS_AHEAD)).stream());
        return Stream.concat(find(feed.notices()).stream(), farDays).toList();
    }

    /** Looks at the staged rows while some of them still share a key. */
    public List<RowFinding> repeats(FeedLayout layout) {
        return repository.findRepeats(layout);
    }

    /** Names the stored rows that a complete feed no longer has. All of its rows must still be staged. */
    public Optional<Phrase> missingRows(Feed feed) {
        RowCheckRepository.MissingRows missing = repository.findMissingRows(feed, MISSING_KEYS_NAMED);
        return missing.count() == 0
                ? Optional.empty()
                : Optional.of(Phrase.of(
                        "import.notice.missing",
                        missing.count(),
                        String.join(", ", missing.keys()) + (missing.count() > MISSING_KEYS_NAMED ? ", …" : "")));
    }

    public boolean clearsTooMany(FeedLayout layout, StagingRepository.ColumnChange change) {
        long harmlessAmong = change.cleared() * 100 / MOST_PERCENT_CLEARED;
        return change.cleared() >= FEWEST_CLEARED
                && repository.countStoredValues(layout, change.column(), harmlessAmong) < harmlessAmong;
    }

    /** Counts the stored rows that a table would change. The unchanged rows must have been dropped. */
    public long rowsChangedBy(FeedLayout layout, int table) {
        return repository.countChangedBy(layout, table);
    }
}
