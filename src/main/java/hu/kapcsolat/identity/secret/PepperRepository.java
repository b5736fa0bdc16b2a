package hu.kapcsolat.identity.secret;

import hu.kapcsolat.platform.database.BatchWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** What the database knows of its pepper, and the hashes that depend on it. */
@Repository
class PepperRepository {

    private static final int HASHES_AT_ONCE = 1000;

    private final JdbcClient jdbc;
    private final BatchWriter batches;

    PepperRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    /** {@code earlier} has the earlier peppers, oldest first, each encrypted and with spaces between. */
    record Stored(String fingerprint, String earlier) {}

    private record KeyedHash(String key, String hash) {}

    Optional<Stored> find() {
        return jdbc.sql("SELECT fingerprint, IFNULL(earlier, '') FROM pepper_check")
                .query((row, n) -> new Stored(row.getString(1), row.getString(2)))
                .optional();
    }

    /** Stores the fingerprint unless there is one already, and returns what is stored. */
    Stored putIfAbsent(String fingerprint) {
        jdbc.sql("INSERT IGNORE INTO pepper_check (id, fingerprint) VALUES (1, ?)")
                .param(fingerprint)
                .update();
        return find().orElseThrow();
    }

    /** Returns false if the stored fingerprint is no longer the expected one. */
    boolean replace(String expected, Stored next) {
        return jdbc.sql("UPDATE pepper_check SET fingerprint = ?, earlier = ? WHERE fingerprint = ?")
                        .params(next.fingerprint(), next.earlier(), expected)
                        .update()
                == 1;
    }

    /** Rewrites every hash in the column, and returns how many there were. One that is set meanwhile stands. */
    long rewrite(HashColumn column, UnaryOperator<String> change) {
        String select = "SELECT %2$s, %3$s FROM %1$s WHERE %2$s > ? AND %3$s IS NOT NULL ORDER BY %2$s LIMIT ?"
                .formatted(column.table(), column.key(), column.name());
        String update = "UPDATE %1$s SET %3$s = ? WHERE %2$s = ? AND %3$s = ?"
                .formatted(column.table(), column.key(), column.name());
        Function<String, List<KeyedHash>> after = key -> jdbc.sql(select)
                .params(key, HASHES_AT_ONCE)
                .query((row, n) -> new KeyedHash(row.getString(1), row.getString(2)))
                .list();
        long count = 0;
        // Every ID and every login comes after this, as a number or as text.
        List<KeyedHash> page = after.apply("0");
        while (!page.isEmpty()) {
            batches.write(update, page, one -> new Object[] {change.apply(one.hash()), one.key(), one.hash()});
            count += page.size();
            page = after.apply(page.get(page.size() - 1).key());
        }
        return count;
    }
}
