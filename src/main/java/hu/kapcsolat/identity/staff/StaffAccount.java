package hu.kapcsolat.identity.staff;

import org.springframework.data.annotation.Id;
import org.springframework.data.relational.core.mapping.Table;

/** A member of staff's account, with the hash of its password. */
@Table("staff")
public record StaffAccount(@Id String login, String name, StaffRole role, String hash, boolean disabled) {

    StaffPrincipal principal() {
        return new StaffPrincipal.Member(login, role);
    }
}
