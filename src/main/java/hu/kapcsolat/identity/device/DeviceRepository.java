package hu.kapcsolat.identity.device;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.platform.Tokens;
import hu.kapcsolat.platform.database.Columns;
import java.time.Instant;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** A device is known by a hash of its cookie, so that a copy of the database makes no browser known. */
@Repository
class DeviceRepository {
    private final JdbcClient jdbc;

    DeviceRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Returns the customer's devices, last used first. The one with the token is the current one. */
    List<KnownDevice> findAll(CustomerId customerId, String token) {
        String hash = Tokens.hash(token);
        return jdbc.sql(
                        "SELECT * FROM device FORCE INDEX (device_by_customer) WHERE customer_id = ? ORDER BY used_at DESC, id DESC")
                .param(customerId)
                .query((row, n) -> new KnownDevice(
                        row.getLong("id"),
                        row.getString("browser"),
                        Columns.instant(row, "added_at"),
                        Columns.instant(row, "used_at"),
                        row.getString("token_hash").equals(hash)))
                .list();
    }

    void add(CustomerId customerId, String token, String browser, Instant now) {
        jdbc.sql("INSERT INTO device (customer_id, token_hash, browser, added_at, used_at) VALUES (?, ?, ?, ?, ?)")
                .params(customerId, Tokens.hash(token), browser, Columns.utc(now), Columns.utc(now))
                .update();
    }

    void touch(long id, Instant now) {
        jdbc.sql("UPDATE device SET used_at = ? WHERE id = ?")
                .params(Columns.utc(now), id)
                .update();
    }

    /** Keeps the browser known to everybody who knew it by its old token. */
    void replaceToken(String old, String fresh) {
        jdbc.sql("UPDATE device SET token_hash = ? WHERE token_hash = ?")
                .params(Tokens.hash(fresh), Tokens.hash(old))
                .update();
    }

    void delete(long id) {
        jdbc.sql("DELETE FROM device WHERE id = ?").param(id).update();
    }
}
