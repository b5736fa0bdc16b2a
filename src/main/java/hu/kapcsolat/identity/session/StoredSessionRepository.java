package hu.kapcsolat.identity.session;

import hu.kapcsolat.platform.Tokens;
import hu.kapcsolat.platform.database.Columns;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The rows of sessions. A session is known by a hash of its ID, so that a copy of the database signs nobody in. */
@Repository
class StoredSessionRepository {

    private static final int KEY_LENGTH = 16;

    private final JdbcClient jdbc;

    StoredSessionRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** What is needed to resume a session. Its attributes are serialized. */
    @SuppressWarnings("ArrayRecordComponent") // The bytes are only passed on, never compared.
    record SessionRow(Instant began, Instant touched, int version, byte[] attributes) {}

    void add(String id, @Nullable String owner, Instant now, String address, String browser, byte[] attributes) {
        jdbc.sql("""
                INSERT INTO session (id_hash, owner, began_at, touched_at, address, browser, attributes)
                VALUES (?, ?, ?, ?, ?, ?, ?)""")
                .param(Tokens.hash(id))
                .param(owner)
                .params(Columns.utc(now), Columns.utc(now), address, browser, attributes)
                .update();
    }

    /**
     * Returns false if the session is no longer at that version. It never inserts, so a request in flight cannot bring back a
     * sign-in that has just been ended.
     */
    boolean update(String storedId, int version, String newId, @Nullable String owner, Instant now, byte[] attributes) {
        return jdbc.sql(
                                "UPDATE session SET id_hash = ?, owner = ?, touched_at = ?, attributes = ?, version = version + 1 WHERE id_hash = ? AND version = ?")
                        .param(Tokens.hash(newId))
                        .param(owner)
                        .params(Columns.utc(now), attributes, Tokens.hash(storedId), version)
                        .update()
                == 1;
    }

    void touch(String id, Instant now) {
        jdbc.sql("UPDATE session SET touched_at = ? WHERE id_hash = ?")
                .params(Columns.utc(now), Tokens.hash(id))
                .update();
    }

    Optional<SessionRow> find(String id) {
        return jdbc.sql("SELECT began_at, touched_at, version, attributes FROM session WHERE id_hash = ?")
                .param(Tokens.hash(id))
                .query((row, n) -> new SessionRow(
                        Columns.instant(row, "began_at"),
                        Columns.instant(row, "touched_at"),
                        row.getInt("version"),
                        row.getBytes("attributes")))
                .optional();
    }

    /** Returns the owner's sign-ins that were used after one time and began after another, latest first. */
    List<SignIn> findSignIns(String owner, Instant usedAfter, Instant begunAfter, String currentId) {
        return jdbc.sql(
                        "SELECT * FROM session WHERE owner = ? AND touched_at > ? AND began_at > ? ORDER BY began_at DESC")
                .params(owner, Columns.utc(usedAfter), Columns.utc(begunAfter))
                .query((row, n) -> new SignIn(
                        row.getString("id_hash").substring(0, KEY_LENGTH),
                        Columns.instant(row, "began_at"),
                        Columns.instant(row, "touched_at"),
                        row.getString("address"),
                        row.getString("browser"),
                        row.getString("id_hash").equals(Tokens.hash(currentId))))
                .list();
    }

    void delete(String id) {
        jdbc.sql("DELETE FROM session WHERE id_hash = ?").param(Tokens.hash(id)).update();
    }

    void deleteByOwner(String owner) {
        jdbc.sql("DELETE FROM session WHERE owner = ?").param(owner).update();
    }

    void deleteByOwnerExcept(String owner, String keptId) {
        jdbc.sql("DELETE FROM session WHERE owner = ? AND id_hash <> ?")
                .params(owner, Tokens.hash(keptId))
                .update();
    }

    void deleteUnusedSince(Instant time) {
        jdbc.sql("DELETE FROM session WHERE touched_at < ?")
                .param(Columns.utc(time))
                .update();
    }

    void deleteByOwnerAndKey(String owner, String key) {
        jdbc.sql("DELETE FROM session WHERE owner = ? AND LEFT(id_hash, ?) = ?")
                .params(owner, KEY_LENGTH, key.replaceAll("[^0-9a-f]", ""))
                .update();
    }

    void deleteAll() {
        jdbc.sql("DELETE FROM session").update();
    }

    List<String> findOwners() {
        return jdbc.sql("SELECT DISTINCT owner FROM session WHERE owner IS NOT NULL")
                .query((row, n) -> row.getString(1))
                .list();
    }
}
