package hu.kapcsolat.platform.ratelimit;

import java.time.LocalDateTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
class AttemptCountRepository {

    private final JdbcClient jdbc;

    AttemptCountRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Locks the count until the transaction ends, and starts it at 0 if it is not there yet. */
    AttemptCount lock(String key, boolean lasting, LocalDateTime now) {
        jdbc.sql("""
                INSERT INTO try_count (subject, tries, first_tried, last_tried, lasting) VALUES (?, 0, ?, ?, ?)
                ON DUPLICATE KEY UPDATE tries = tries""").params(key, now, now, lasting).update();
        return find(key).orElseThrow();
    }

    Optional<AttemptCount> find(String key) {
        return findAll(List.of(key)).values().stream().findFirst();
    }

    Map<String, AttemptCount> findAll(Collection<String> keys) {
        Map<String, AttemptCount> counts = new HashMap<>();
        jdbc.sql("SELECT tries, first_tried, last_tried, subject FROM try_count WHERE subject IN (:keys)")
                .param("keys", keys)
                .query(row -> {
                    counts.put(
                            row.getString(4),
                            new AttemptCount(
                                    row.getInt(1),
                                    row.getObject(2, LocalDateTime.class),
                                    row.getObject(3, LocalDateTime.class)));
                });
        return counts;
    }

    void update(String key, AttemptCount count) {
        jdbc.sql("UPDATE try_count SET tries = ?, first_tried = ?, last_tried = ? WHERE subject = ?")
                .params(count.tries(), count.first(), count.last(), key)
                .update();
    }

    /**
     * Takes one attempt off the count. With {@code rewind}, the time of the last attempt goes back to that of the
     * first.
     */
    void decrement(String key, boolean rewind) {
        jdbc.sql("""
                UPDATE try_count SET tries = tries - 1, last_tried = IF(?, first_tried, last_tried)
                WHERE subject = ? AND tries > 0""").params(rewind, key).update();
    }

    void reset(String key) {
        jdbc.sql("UPDATE try_count SET tries = 0 WHERE subject = ?").param(key).update();
    }

    /** Deletes the counts last used before the time, except lasting ones that are above 0. */
    void deleteUnusedSince(LocalDateTime time) {
        jdbc.sql("DELETE FROM try_count WHERE last_tried < ? AND (tries = 0 OR NOT lasting)")
                .param(time)
                .update();
    }
}
