package hu.kapcsolat.feed.importing;

import static java.util.stream.Collectors.joining;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The files and folders that an import is given. Relative paths start from the base, which messages leave out.
 *
 * @param encoding that of the text files with no byte-order mark, or null for the one that the settings name
 */
public record FeedFiles(
        Path base, List<Path> paths, @Nullable Charset encoding) {

    public static FeedFiles of(List<Path> paths) {
        return new FeedFiles(Path.of(""), paths, null);
    }

    public FeedFiles in(@Nullable Charset stated) {
        return new FeedFiles(base, paths, stated);
    }

    String names() {
        return paths.stream().map(Path::toString).collect(joining(" "));
    }
}
