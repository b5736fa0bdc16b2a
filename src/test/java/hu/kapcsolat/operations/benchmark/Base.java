package hu.kapcsolat.operations.benchmark;

import hu.kapcsolat.support.Jar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Locale;
import org.springframework.util.FileSystemUtils;

/** A customer base of {@code sample --realistic}, with its closed months. It is built once and kept between runs. */
record Base(int customers, int closedMonths) {
    /** This month's charges are in the feeds, but have not been imported. */
    static final YearMonth OPEN_MONTH = YearMonth.of(2026, 11);

    static final Path CACHE = Path.of(System.getProperty("user.home"), ".cache", "kapcsolat", "benchmark");

    /** Returns the data folder, which must only be copied. */
    Path data() throws IOException {
        Path data = folder().resolve("data");
        if (!Files.exists(openCharges())) {
            build(data);
        }
        return data;
    }

    /** This file is put in place last, so it also marks a finished build. */
    Path openCharges() {
        return folder().resolve("charges-" + OPEN_MONTH + ".csv");
    }

    String describe() {
        return String.format(Locale.ROOT, "%,d customers with %d closed months", customers, closedMonths);
    }

    private Path folder() {
        return CACHE.resolve(customers + "x" + closedMonths);
    }

    private void build(Path data) throws IOException {
        System.err.println("Building " + describe() + " in " + folder() + ".");
        FileSystemUtils.deleteRecursively(folder());
        Path feeds = folder().resolve("feeds");
        Jar.untuned().ok("sample", feeds, "--realistic", "--customers", customers, "--months", closedMonths + 1);
        Path waiting = Files.move(feeds.resolve(openCharges().getFileName()), folder().resolve("waiting.csv"));
        Jar player = Jar.untuned()
                .on(data)
                .with("KAPCSOLAT_BACKGROUND_WORK", "false")
                .with("KAPCSOLAT_TODAY", "")
                .with("HISTORY_FEEDS", feeds.toString())
                .with("HISTORY_LAST_MONTH", OPEN_MONTH.minusMonths(1).toString())
                .with("HISTORY_MONTHS", Integer.toString(closedMonths));
        try (Jar.Running playing = player.startWithTestClasses("history")) {
            playing.address();
        }
        FileSystemUtils.deleteRecursively(feeds);
        Files.move(waiting, openCharges());
    }
}
