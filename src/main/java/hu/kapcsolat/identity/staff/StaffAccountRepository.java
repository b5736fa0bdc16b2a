package hu.kapcsolat.identity.staff;

import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.text.Names;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
class StaffAccountRepository {
    private final JdbcClient jdbc;

    StaffAccountRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** No password opens it until one is set. */
    void put(String login, String name, StaffRole role) {
        jdbc.sql("REPLACE INTO staff VALUES (?, ?, ?, '', FALSE)")
                .params(login, name, Names.code(role))
                .update();
    }

    void disable(String login) {
        jdbc.sql("UPDATE staff SET disabled = TRUE WHERE login = ?")
                .param(login)
                .update();
    }

    List<StaffAccount> all() {
        return jdbc.sql("SELECT * FROM staff ORDER BY login")
                .query((row, n) -> new StaffAccount(
                        row.getString("login"),
                        row.getString("name"),
                        Columns.constant(row, "role", StaffRole.class),
                        row.getBoolean("disabled")))
                .list();
    }

    Optional<StaffPrincipal> active(String login) {
        return jdbc.sql("SELECT login, role FROM staff WHERE login = ? AND NOT disabled")
                .param(login)
                .<StaffPrincipal>query((row, n) -> new StaffPrincipal.Member(
                        row.getString("login"), Columns.constant(row, "role", StaffRole.class)))
                .optional();
    }

    Optional<String> hashOf(String login) {
        return jdbc.sql("SELECT hash FROM staff WHERE login = ? AND NOT disabled")
                .param(login)
                .query(String.class)
                .optional();
    }

    void setHash(String login, String hash) {
        jdbc.sql("UPDATE staff SET hash = ? WHERE login = ?")
                .params(hash, login)
                .update();
    }
}
