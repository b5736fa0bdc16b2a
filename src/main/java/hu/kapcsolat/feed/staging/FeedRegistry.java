package hu.kapcsolat.feed.staging;

import static java.util.Comparator.comparing;

import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.format.FeedVocabulary;
import java.util.List;
import org.springframework.stereotype.Component;

/** Every feed, each after those that it refers to. */
@Component
public class FeedRegistry {

    private final List<Feed> all;

    public FeedRegistry(List<Feed> feeds, FeedVocabulary words) {
        all = feeds.stream().sorted(comparing(Feed::type)).toList();
        words.check(all.stream().map(Feed::layout).toList());
    }

    public List<Feed> all() {
        return all;
    }

    public Feed of(FeedType type) {
        return ofTable(type.table());
    }

    public Feed ofTable(String table) {
        return all.stream()
                .filter(feed -> feed.layout().table().equals(table))
                .findFirst()
                .orElseThrow();
    }

    /** Whether other rows name those of this feed. */
    public boolean isReferredTo(FeedType type) {
        return all.stream()
                .flatMap(feed -> feed.layout().columns().stream())
                .anyMatch(column -> column.refersTo() == type);
    }
}
