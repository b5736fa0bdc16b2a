package hu.kapcsolat.platform.csv;

import org.jspecify.annotations.Nullable;

/** Takes the rows of an export. */
public interface RowSink {
    void row(@Nullable Object... values);
}
