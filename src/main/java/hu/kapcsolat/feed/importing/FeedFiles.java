package hu.kapcsolat.feed.importing;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;

/** The files and folders that an import is given. Relative paths start from the base, which messages leave out. */
public record FeedFiles(Path base, List<Path> paths) {
    public static FeedFiles of(List<Path> paths) {
        return new FeedFiles(Path.of(""), paths);
    }

    String names() {
        return paths.stream().map(Path::toString).collect(joining(" "));
    }
}
