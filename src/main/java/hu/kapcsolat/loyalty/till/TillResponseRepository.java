package hu.kapcsolat.loyalty.till;

import hu.kapcsolat.platform.web.JsonResponse;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The first response to each of a partner's requests, by its idempotency key. */
@Repository
class TillResponseRepository {

    private final JdbcClient jdbc;

    TillResponseRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    record StoredResponse(String requestDigest, JsonResponse response) {}

    void add(Partner partner, String key, StoredResponse stored) {
        jdbc.sql(
                        "INSERT INTO till_answer (partner_id, request_key, request_digest, status, body) VALUES (?, ?, ?, ?, ?)")
                .params(
                        partner.id(),
                        key,
                        stored.requestDigest(),
                        stored.response().status(),
                        stored.response().body())
                .update();
    }

    Optional<StoredResponse> find(Partner partner, String key) {
        return jdbc.sql("SELECT * FROM till_answer WHERE partner_id = ? AND request_key = ?")
                .params(partner.id(), key)
                .query((row, n) -> new StoredResponse(
                        row.getString("request_digest"), new JsonResponse(row.getInt("status"), row.getString("body"))))
                .optional();
    }
}
