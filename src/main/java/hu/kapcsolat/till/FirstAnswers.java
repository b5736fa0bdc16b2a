package hu.kapcsolat.till;

import hu.kapcsolat.platform.Turns;
import hu.kapcsolat.platform.database.Transactions;
import hu.kapcsolat.platform.web.Reply;
import hu.kapcsolat.secret.Hasher;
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
class FirstAnswers {
    private static final Pattern KEY = Pattern.compile("[!-~]{1,200}");

    private final Turns turns = new Turns();
    private final JdbcClient jdbc;
    private final Hasher hasher;
    private final Transactions transactions;

    FirstAnswers(JdbcClient jdbc, Hasher hasher, Transactions transactions) {
        this.jdbc = jdbc;
        this.hasher = hasher;
        this.transactions = transactions;
    }

    /**
     * @param request what was asked, to tell a repeat from another request under the same key; it may hold a PIN, so
     *     only a peppered digest is kept
     * @param prepare runs outside the transaction, as checking a secret must, and gives the work to do inside it
     */
    Reply once(Partner partner, @Nullable String key, String request, Supplier<Supplier<Reply>> prepare) {
        if (key == null || !KEY.matcher(key).matches()) {
            return Reply.invalid(
                    "Send an Idempotency-Key header of 1 to 200 visible ASCII characters, new for each purchase or reversal.");
        }
        String digest = hasher.digest(partner.id(), request);
        return turns.take(
                partner.id() + key,
                () -> stored(partner, key, digest).orElseGet(() -> {
                    Supplier<Reply> work = prepared(prepare);
                    try {
                        return transactions.write(() -> keep(partner, key, digest, work.get()));
                    } catch (DuplicateKeyException anotherNodeWasFirst) {
                        return stored(partner, key, digest).orElseThrow(() -> anotherNodeWasFirst);
                    }
                }));
    }

    private static Supplier<Reply> prepared(Supplier<Supplier<Reply>> prepare) {
        try {
            return prepare.get();
        } catch (Refused refused) {
            return () -> refused.reply;
        }
    }

    private Reply keep(Partner partner, String key, String digest, Reply reply) {
        if (reply.isFinal()) {
            jdbc.sql("INSERT INTO till_answer VALUES (?, ?, ?, ?, ?)")
                    .params(partner.id(), key, digest, reply.status(), reply.body())
                    .update();
        }
        return reply;
    }

    private Optional<Reply> stored(Partner partner, String key, String digest) {
        return jdbc.sql("SELECT * FROM till_answer WHERE partner_id = ? AND request_key = ?")
                .params(partner.id(), key)
                .query((row, n) -> row.getString("request_digest").equals(digest)
                        ? new Reply(row.getInt("status"), row.getString("body"))
                        : Reply.problem(
                                HttpStatus.CONFLICT,
                                "key_reused",
                                "This Idempotency-Key was used for a different request."))
                .optional();
    }
}
