package hu.kapcsolat.feed.reading;

import hu.kapcsolat.platform.i18n.Phrase;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One table of a feed's rows: a text file, or the sheet of a workbook that has this index.
 * @param name what messages call it
 */
public record FeedTable(Phrase name, Path file, @Nullable Integer sheet) {}
