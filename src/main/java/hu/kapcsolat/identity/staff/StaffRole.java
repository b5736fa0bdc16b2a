package hu.kapcsolat.identity.staff;

import hu.kapcsolat.identity.session.Roles;
import java.util.List;

public enum StaffRole {
    AGENT,
    MARKETING,
    FINANCE,
    ADMINISTRATOR;

    List<String> granted() {
        return this == ADMINISTRATOR
                ? List.of(Roles.STAFF, Roles.AGENT, Roles.MARKETING, Roles.FINANCE, Roles.ADMINISTRATOR)
                : List.of(Roles.STAFF, name());
    }
}
