package hu.kapcsolat.feed.applying;

import hu.kapcsolat.platform.time.Today;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Marks the bundles that the staged rows bear on as due for a check. */
@Repository
class DueBundleRepository {

    private final JdbcClient jdbc;
    private final Today today;

    DueBundleRepository(JdbcClient jdbc, Today today) {
        this.jdbc = jdbc;
        this.today = today;
    }

    /** The query gives the customers that the rows are about. */
    void mark(String owners) {
        if (jdbc.sql("SELECT EXISTS (SELECT 1 FROM bundle_watch)")
                .query(Boolean.class)
                .single()) {
            jdbc.sql("""
                    UPDATE (SELECT bundle_id FROM (%1$s) owner JOIN bundle_order USING (customer_id)
                            UNION SELECT bundle_id FROM (%1$s) owner JOIN registration r USING (customer_id)
                                  JOIN bundle_order o ON o.customer_id = r.with_customer_id
                            UNION SELECT bundle_id FROM (%1$s) owner JOIN registration r ON r.with_customer_id = owner.customer_id
                                  JOIN bundle_order o ON o.customer_id = r.customer_id
                            UNION SELECT bundle_id FROM (%1$s) owner JOIN contract USING (customer_id) JOIN bundle_member USING (contract_id)
                    ) touched JOIN bundle_watch USING (bundle_id) SET look_on = :today""".formatted(owners)).param("today", today.date()).update();
        }
    }
}
