package hu.kapcsolat.feed.reading;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row's values, in the order of the layout's columns. */
public record FeedRow(long line, List<@Nullable Object> values) {}
