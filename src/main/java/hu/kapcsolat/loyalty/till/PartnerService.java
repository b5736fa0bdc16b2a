package hu.kapcsolat.loyalty.till;

import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.Tokens;
import hu.kapcsolat.platform.database.Columns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Partners, and the hashes of their keys. */
@Repository
public class PartnerService {
    private static final int KEY_ID_LENGTH = 8;

    private final JdbcClient jdbc;
    private final Clock clock;

    PartnerService(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    public void save(Partner partner) {
        jdbc.sql("""
                INSERT INTO partner VALUES (?, ?, ?, ?) ON DUPLICATE KEY UPDATE
                    name = VALUES(name), most_points = VALUES(most_points), per_minute = VALUES(per_minute)""")
                .params(partner.id(), partner.name(), partner.mostPoints(), partner.perMinute())
                .update();
    }

    /** The key starts with its ID. It cannot be shown again. */
    public String issueKey(String partnerId) {
        if (all().stream().noneMatch(listing -> listing.partner().id().equals(partnerId))) {
            throw new RefusalException("There is no partner " + partnerId + ". Add it with \"partner set\" first.");
        }
        String key = Tokens.random(4) + "." + Tokens.random(24);
        installKey(partnerId, key);
        return key;
    }

    public void installKey(String partnerId, String key) {
        jdbc.sql("INSERT INTO partner_key VALUES (?, ?, ?, ?, NULL)")
                .params(key.substring(0, KEY_ID_LENGTH), partnerId, Tokens.hash(key), Columns.now(clock))
                .update();
    }

    public void revokeKey(String keyId) {
        if (jdbc.sql("UPDATE partner_key SET revoked_at = IFNULL(revoked_at, ?) WHERE key_id = CONVERT(? USING ascii)")
                        .params(Columns.now(clock), keyId)
                        .update()
                == 0) {
            throw new RefusalException("There is no key with that ID. \"partner list\" shows them.");
        }
    }

    /** When the partner's key was revoked, if it has been. */
    Optional<Instant> revocation(String partnerId, String keyId) {
        return jdbc.sql(
                        "SELECT revoked_at FROM partner_key WHERE partner_id = ? AND key_id = CONVERT(? USING ascii) AND revoked_at IS NOT NULL")
                .params(partnerId, keyId)
                .query((row, n) -> Columns.instant(row, "revoked_at"))
                .optional();
    }

    public List<PartnerWithKeys> all() {
        return jdbc.sql("""
                SELECT partner.*, (SELECT GROUP_CONCAT(key_id ORDER BY issued_at SEPARATOR '|') FROM partner_key k
                                   WHERE k.partner_id = partner.partner_id AND revoked_at IS NULL) key_ids
                FROM partner ORDER BY partner_id""")
                .query((row, n) -> new PartnerWithKeys(partner(row), Columns.list(row, "key_ids")))
                .list();
    }

    Optional<Partner> withKey(String key) {
        return jdbc.sql(
                        "SELECT partner.* FROM partner_key JOIN partner USING (partner_id) WHERE hash = ? AND revoked_at IS NULL")
                .param(Tokens.hash(key))
                .query((row, n) -> partner(row))
                .optional();
    }

    private static Partner partner(ResultSet row) throws SQLException {
        return new Partner(
                row.getString("partner_id"),
                row.getString("name"),
                row.getInt("most_points"),
                row.getInt("per_minute"));
    }
}
