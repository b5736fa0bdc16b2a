package hu.kapcsolat.identity.staff;

import hu.kapcsolat.identity.session.Roles;
import java.util.List;

public enum StaffRole {
    AGENT,
    ADMINISTRATOR;

    List<String> granted() {
        return this == AGENT ? List.of(Roles.AGENT) : List.of(Roles.AGENT, Roles.ADMINISTRATOR);
    }
}
