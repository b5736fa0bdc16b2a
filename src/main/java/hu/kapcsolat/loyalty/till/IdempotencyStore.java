package hu.kapcsolat.loyalty.till;

import hu.kapcsolat.identity.secret.SecretHasher;
import hu.kapcsolat.platform.concurrent.StripedLock;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.web.JsonResponse;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Gives a repeated request its first answer. The answer commits with its effect, so there is never one without the other. */
@Repository
class IdempotencyStore {
    private static final Pattern KEY = Pattern.compile("[!-~]{1,200}");

    private final StripedLock turns = new StripedLock();
    private final JdbcClient jdbc;
    private final SecretHasher hasher;
    private final TransactionRunner transactions;

    IdempotencyStore(JdbcClient jdbc, SecretHasher hasher, TransactionRunner transactions) {
        this.jdbc = jdbc;
        this.hasher = hasher;
        this.transactions = transactions;
    }

    /**
     * @param request what was asked, to tell a repeat from another request under the same key; it may hold a PIN, so
     *     only a peppered digest is kept
     * @param prepare runs outside the transaction, as checking a secret must, and gives the work to do inside it
     */
    JsonResponse once(Partner partner, @Nullable String key, String request, Supplier<Supplier<JsonResponse>> prepare) {
        if (key == null || !KEY.matcher(key).matches()) {
            return JsonResponse.invalid(
                    "Send an Idempotency-Key header of 1 to 200 visible ASCII characters, new for each purchase or reversal.");
        }
        String digest = hasher.digest(partner.id(), request);
        return turns.take(
                partner.id() + key,
                () -> stored(partner, key, digest).orElseGet(() -> {
                    Supplier<JsonResponse> work = prepared(prepare);
                    try {
                        return transactions.write(() -> keep(partner, key, digest, work.get()));
                    } catch (DuplicateKeyException anotherNodeWasFirst) {
                        return stored(partner, key, digest).orElseThrow(() -> anotherNodeWasFirst);
                    }
                }));
    }

    private static Supplier<JsonResponse> prepared(Supplier<Supplier<JsonResponse>> prepare) {
        try {
            return prepare.get();
        } catch (TillRequestException refused) {
            return () -> refused.reply;
        }
    }

    private JsonResponse keep(Partner partner, String key, String digest, JsonResponse reply) {
        if (reply.isFinal()) {
            jdbc.sql("INSERT INTO till_answer VALUES (?, ?, ?, ?, ?)")
                    .params(partner.id(), key, digest, reply.status(), reply.body())
                    .update();
        }
        return reply;
    }

    private Optional<JsonResponse> stored(Partner partner, String key, String digest) {
        return jdbc.sql("SELECT * FROM till_answer WHERE partner_id = ? AND request_key = ?")
                .params(partner.id(), key)
                .query((row, n) -> row.getString("request_digest").equals(digest)
                        ? new JsonResponse(row.getInt("status"), row.getString("body"))
                        : JsonResponse.problem(
                                HttpStatus.CONFLICT,
                                "key_reused",
                                "This Idempotency-Key was used for a different request."))
                .optional();
    }
}
