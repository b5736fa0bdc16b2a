package hu.kapcsolat.operations.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.Today;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.format.DateTimeFormatter;
import java.util.Optional;

/**
 * Puts files into {@code out/}, each whole and once. Every series of files has a state in {@code .sent/}, which says what billing has had of it. A
 * file and the next state are first drafted there, and one rename commits both. Whatever is left to do after that, the next call finishes.
 */
record Outlet(ExchangeFolder exchange, Today today) {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss").withZone(Today.ZONE);
    private static final String READY = "~";
    private static final int OWNER_AND_GROUP = 0640;

    /** Writes a file and its series' next state, and returns false if the file has nothing to tell. */
    interface Drafting {
        boolean write(CsvOutput file, Writer nextState) throws IOException;
    }

    Path stateOf(String series) {
        return exchange.sent().resolve(series);
    }

    /** Returns the name of the file that has gone out, if one has. */
    Optional<String> send(String series, Drafting drafting) throws IOException {
        Path draft = exchange.sent().resolve(".draft");
        Path next = nextStateOf(series);
        String name = series + "-" + STAMP.format(today.now()) + "-" + References.next('E') + ".csv";
        boolean committed = false;
        try {
            boolean hasNews;
            try (Writer file = durably(draft);
                    Writer state = durably(next);
                    CsvOutput csv = new CsvOutput(file)) {
                hasNews = drafting.write(csv, state);
            }
            if (!hasNews) {
                return Optional.empty();
            }
            ExchangeFolder.setMode(draft, OWNER_AND_GROUP);
            Files.setLastModifiedTime(draft, FileTime.from(today.now()));
            Files.move(draft, exchange.sent().resolve(series + READY + name), StandardCopyOption.ATOMIC_MOVE);
            committed = true;
        } finally {
            if (!committed) {
                Files.deleteIfExists(draft);
                Files.deleteIfExists(next);
            }
        }
        finishCommitted();
        return Optional.of(name);
    }

    /** Must come before a state is read. */
    void finishCommitted() throws IOException {
        for (Path ready : ExchangeFolder.list(exchange.sent())) {
            String[] seriesAndName = ExchangeFolder.nameOf(ready).split(READY, 2);
            if (seriesAndName.length == 2) {
                if (Files.exists(nextStateOf(seriesAndName[0]))) {
                    Files.move(
                            nextStateOf(seriesAndName[0]), stateOf(seriesAndName[0]), StandardCopyOption.ATOMIC_MOVE);
                }
                Files.move(ready, exchange.out().resolve(seriesAndName[1]), StandardCopyOption.ATOMIC_MOVE);
            }
        }
    }

    Path nextStateOf(String series) {
        return exchange.sent().resolve("." + series + ".next");
    }

    private static Writer durably(Path file) throws IOException {
        return new BufferedWriter(new OutputStreamWriter(
                new BufferedOutputStream(
                        Files.newOutputStream(
                                file,
                                StandardOpenOption.CREATE,
                                StandardOpenOption.TRUNCATE_EXISTING,
                                StandardOpenOption.SYNC),
                        1 << 20),
                UTF_8));
    }
}
