package hu.kapcsolat.staff;

import hu.kapcsolat.platform.web.Roles;
import java.util.List;

public enum Role {
    AGENT,
    ADMINISTRATOR;

    List<String> granted() {
        return this == AGENT ? List.of(Roles.AGENT) : List.of(Roles.AGENT, Roles.ADMINISTRATOR);
    }
}
