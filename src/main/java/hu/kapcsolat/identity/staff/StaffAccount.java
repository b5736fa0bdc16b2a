package hu.kapcsolat.identity.staff;

import org.springframework.data.annotation.Id;
import org.springframework.data.relational.core.mapping.Table;

/**
 * A member of staff's account.
 * @param hash that of the password; empty until one is set, and no password matches that
 */
@Table("staff")
public record StaffAccount(@Id String login, String name, StaffRole role, String hash, boolean disabled) {

    StaffPrincipal principal() {
        return new StaffPrincipal.Member(login, role);
    }
}
