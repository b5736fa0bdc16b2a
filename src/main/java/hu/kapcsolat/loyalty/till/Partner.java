package hu.kapcsolat.loyalty.till;

import hu.kapcsolat.loyalty.redemption.PartnerId;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.audit.Actor;
import org.springframework.data.annotation.Id;
import org.springframework.data.annotation.PersistenceCreator;
import org.springframework.data.relational.core.mapping.Column;
import org.springframework.data.relational.core.mapping.Table;

/**
 * A shop that takes points, or one of the operator's own systems, which can only read.
 *
 * @param mostPoints its limit for one purchase
 * @param perMinute how many requests its tills may make in a minute, all together
 */
@Table("partner")
public record Partner(@Id @Column("partner_id") String id, String name, int mostPoints, int perMinute, boolean isOwn)
        implements Actor {

    public Partner(String id, String name, int mostPoints, int perMinute) {
        this(id, name, mostPoints, perMinute, false);
    }

    @PersistenceCreator
    public Partner {
        if (!isId(id)) {
            throw new RefusalException("A partner's ID is up to 40 small letters, digits and hyphens.");
        }
        if (name.isBlank() || name.length() > 200 || mostPoints < 1 || perMinute < 1) {
            throw new RefusalException("A partner needs a name of up to 200 characters, and limits above 0.");
        }
    }

    @Override
    public String actorName() {
        return (isOwn ? "system:" : "partner:") + id;
    }

    PartnerId partnerId() {
        return new PartnerId(id);
    }

    static boolean isId(String text) {
        return text.matches("[a-z0-9][a-z0-9-]{0,39}");
    }
}
