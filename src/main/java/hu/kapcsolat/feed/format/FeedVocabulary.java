package hu.kapcsolat.feed.format;

import static java.util.stream.Collectors.toSet;

import hu.kapcsolat.platform.catalogue.CatalogueReader;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.text.Names;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/** The other names that the feeds' columns and values may have: the Hungarian ones, and the operator's own. */
@Component
public class FeedVocabulary {

    private static final String OWN_NAMES = "feed-names.yml";

    private final CatalogueReader files;
    private final FeedNames own;

    /** The operator's own names come last, and so win. */
    private final List<FeedNames> names;

    FeedVocabulary(CatalogueReader files) {
        this.files = files;
        own = files.read(OWN_NAMES, FeedNames.class);
        names = List.of(files.read("feed-names-hu.yml", FeedNames.class), own);
    }

    public FeedLayout layout(FeedType type, FeedColumn... columns) {
        Map<String, String> titles = new HashMap<>();
        Set<String> ignored = new HashSet<>();
        for (FeedNames file : names) {
            file.ignored().stream().map(KeywordMatcher::key).forEach(ignored::add);
            titles.keySet().removeAll(ignored);
            for (FeedColumn column : columns) {
                file.ofColumn(column.name()).forEach(title -> titles.put(KeywordMatcher.key(title), column.name()));
            }
        }
        Arrays.stream(columns).forEach(column -> titles.put(KeywordMatcher.key(column.name()), column.name()));
        return new FeedLayout(type, List.of(columns), titles, ignored);
    }

    public Function<String, Object> oneOf(Enum<?>... constants) {
        return oneOf(Arrays.stream(constants).map(Names::code).toList());
    }

    public Function<String, Object> oneOf(List<String> codes) {
        Map<String, String> bySpelling = new HashMap<>();
        names.forEach(file -> codes.forEach(
                code -> file.ofValue(code).forEach(word -> bySpelling.put(KeywordMatcher.key(word), code))));
        codes.forEach(code -> bySpelling.put(KeywordMatcher.key(code), code));
        return ValueParser.oneOf(codes, bySpelling);
    }

    /** Refuses an operator's name for a column that none of the layouts has. */
    public void check(List<FeedLayout> layouts) {
        Set<String> known = layouts.stream()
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
}
