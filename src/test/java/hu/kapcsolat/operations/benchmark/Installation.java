package hu.kapcsolat.operations.benchmark;

import hu.kapcsolat.platform.embeddeddb.EmbeddedDatabase;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Jar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.FileSystemUtils;

/** A copy of a base to measure on, with its database server kept up between commands, as a running portal would. */
final class Installation implements AutoCloseable {
    private final Base base;
    private final Path data = Base.CACHE.resolve("copy");
    private final Jar jar = Jar.untuned()
            .on(data)
            .with("KAPCSOLAT_BACKGROUND_WORK", "false")
            .with("KAPCSOLAT_WRONG_TRIES_PER_ADDRESS", "100000");
    private final EmbeddedDatabase server;

    Installation(Base base) throws IOException {
        this.base = base;
        FileSystemUtils.deleteRecursively(data);
        FileSystemUtils.copyRecursively(base.data(), data);
        server = EmbeddedDatabase.open(data);
        // An import of nothing migrates an older base, and does the bundle checks that a running portal would have
        // done.
        jar.ok("import", Files.writeString(data.resolve("holds.csv"), "contract_id,kind,from\n"));
    }

    /** Times the whole command, from the start of its JVM. */
    double secondsFor(Object... command) {
        return secondsFor(jar, command);
    }

    /** Times the whole command, from the start of its JVM. */
    static double secondsFor(Jar jar, Object... command) {
        long start = System.nanoTime();
        jar.ok(command);
        return ResultTable.secondsSince(start);
    }

    double secondsToImportTheOpenMonth() {
        return secondsFor("import", base.openCharges());
    }

    /** Adds 1,000 Ft to one in so many of the last closed month's bills. */
    void correctTheLastMonth(int oneIn) {
        List<String> bills = JdbcClient.create(jar.dataSource())
                .sql(
                        "SELECT CONCAT_WS(',', LEFT(month, 7), contract_id, net_amount + 1000) FROM charge WHERE month = ? AND CRC32(contract_id) % ? = 0")
                .params(Base.OPEN_MONTH.minusMonths(1).atDay(1), oneIn)
                .query(String.class)
                .list();
        jar.ok("import", Feeds.file("charges.csv", "month,contract_id,net_amount\n" + String.join("\n", bills)));
    }

    double secondsToInsertAsManyRows() throws IOException, SQLException {
        try (Stream<String> lines = Files.lines(base.openCharges())) {
            return BatchInsert.seconds(jar.dataSource(), lines.count() - 1);
        }
    }

    Base base() {
        return base;
    }

    Jar jar() {
        return jar;
    }

    @Override
    public void close() throws IOException {
        server.close();
        FileSystemUtils.deleteRecursively(data);
    }
}
