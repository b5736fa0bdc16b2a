package hu.kapcsolat.feed.applying;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * Marks the contact phones whose number leaves its contract. The contract keeps no trace of it, and billing often keeps
 * the old number as a contact while a stranger is given it.
 */
@Repository
class ReleasedNumberRepository {

    private final JdbcClient jdbc;

    ReleasedNumberRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Is called before the staged contracts are stored or removed. */
    void release(boolean removing) {
        jdbc.sql("""
                UPDATE staged s STRAIGHT_JOIN contract t USING (contract_id)
                STRAIGHT_JOIN customer c FORCE INDEX (customer_by_phone) ON c.contact_phone = t.phone_number
                SET c.released_phone = c.contact_phone
                WHERE ? OR NOT s.phone_number <=> t.phone_number OR s.customer_id <> t.customer_id""").param(removing).update();
    }

    /** Is called afterwards, for the numbers that have come to one of the customer's own contracts. */
    void regain() {
        jdbc.sql("""
                UPDATE staged s STRAIGHT_JOIN customer c USING (customer_id)
                SET c.released_phone = NULL WHERE c.released_phone = s.phone_number""").update();
    }
}
