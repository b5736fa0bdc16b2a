package hu.kapcsolat.identity.staff;

import org.jspecify.annotations.Nullable;
import org.springframework.data.annotation.Id;
import org.springframework.data.relational.core.mapping.Table;

/** A member of staff's account, with the hash of its password. {@code subject} is a digest of who they are at the provider. */
@Table("staff")
public record StaffAccount(
        @Id String login,
        String name,
        StaffRole role,
        String hash,
        boolean disabled,
        @Nullable String subject) {

    /** Whether it signs in through the operator's provider, which also decides its role. */
    public boolean isProvided() {
        return subject != null;
    }

    StaffPrincipal principal() {
        return new StaffPrincipal.Member(login, role);
    }
}
