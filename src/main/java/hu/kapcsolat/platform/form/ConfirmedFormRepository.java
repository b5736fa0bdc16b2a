package hu.kapcsolat.platform.form;

import hu.kapcsolat.platform.database.Columns;
import java.time.Clock;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The forms that have made their change, each with the page that it led to. */
@Repository
class ConfirmedFormRepository {

    private final JdbcClient jdbc;
    private final Clock clock;

    ConfirmedFormRepository(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** Returns false if the form is there already. It waits for a transaction that is adding the same one. */
    boolean add(String digest) {
        return jdbc.sql("INSERT IGNORE INTO confirmed_form (digest, confirmed_at, page) VALUES (?, ?, '')")
                        .params(digest, Columns.now(clock))
                        .update()
                == 1;
    }

    String getPage(String digest) {
        return jdbc.sql("SELECT page FROM confirmed_form WHERE digest = ?")
                .param(digest)
                .query(String.class)
                .single();
    }

    void setPage(String digest, String page) {
        jdbc.sql("UPDATE confirmed_form SET page = ? WHERE digest = ?")
                .params(page, digest)
                .update();
    }

    void delete(String digest) {
        jdbc.sql("DELETE FROM confirmed_form WHERE digest = ?").param(digest).update();
    }
}
