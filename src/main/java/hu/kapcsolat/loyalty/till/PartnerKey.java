package hu.kapcsolat.loyalty.till;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;
import org.springframework.data.annotation.Id;
import org.springframework.data.relational.core.mapping.Table;

/**
 * A key that a partner's tills sign in with. Only its first characters, which are its ID, and its hash are stored.
 * Times are UTC.
 */
@Table("partner_key")
record PartnerKey(
        @Id String keyId,
        String partnerId,
        String hash,
        LocalDateTime issuedAt,
        @Nullable LocalDateTime revokedAt) {

    PartnerKey revoke(LocalDateTime time) {
        return revokedAt == null ? new PartnerKey(keyId, partnerId, hash, issuedAt, time) : this;
    }
}
