package hu.kapcsolat.operations.benchmark;

import hu.kapcsolat.platform.embeddeddb.EmbeddedDatabase;
import hu.kapcsolat.support.Jar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** An operator with made-up customers and seven closed months. The charges of two more months wait to be imported. */
final class Installation implements AutoCloseable {
    static final String MEASURED_MONTH = "2026-10";
    static final String NEXT_MONTH = "2026-11";

    private final Jar jar = Jar.untuned()
            .with("KAPCSOLAT_BACKGROUND_WORK", "false")
            .with("KAPCSOLAT_WRONG_TRIES_PER_ADDRESS", "100000");
    private final Path feeds = jar.data().resolveSibling("feeds");

    /** Keeps the server up between commands, as a running portal would. */
    private final EmbeddedDatabase server = EmbeddedDatabase.open(jar.data());

    void prepare(int customers) throws IOException {
        System.err.printf(Locale.ROOT, "Preparing %,d customers.%n", customers);
        jar.ok("sample", feeds, "--customers", customers, "--months", 9);
        for (String month : List.of(MEASURED_MONTH, NEXT_MONTH)) {
            Files.move(feeds.resolve(chargesOf(month).getFileName()), chargesOf(month));
        }
        jar.ok("import", feeds);
        jar.ok("close", "2026-09");
    }

    Path chargesOf(String month) {
        return feeds.resolveSibling("charges-" + month + ".csv");
    }

    /** The whole command, from the start of its JVM. */
    double secondsFor(Object... command) {
        long start = System.nanoTime();
        jar.ok(command);
        return ResultTable.secondsSince(start);
    }

    double secondsToInsertAMonth() throws IOException, SQLException {
        try (Stream<String> lines = Files.lines(chargesOf(MEASURED_MONTH))) {
            return BatchInsert.seconds(jar.dataSource(), lines.count() - 1);
        }
    }

    Jar jar() {
        return jar;
    }

    @Override
    public void close() throws IOException {
        server.close();
        FileSystemUtils.deleteRecursively(jar.data().getParent());
    }
}
