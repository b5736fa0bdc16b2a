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
import org.springframework.stereotype.Component;

/** Gives a repeated request its first answer. The answer commits with its effect, so there is never one without the other. */
@Component
class IdempotencyStore {
    private static final Pattern KEY = Pattern.compile("[!-~]{1,200}");

    private final StripedLock locks = new StripedLock();
    private final TillResponseRepository responses;
    private final SecretHasher hasher;
    private final TransactionRunner transactions;

    IdempotencyStore(TillResponseRepository responses, SecretHasher hasher, TransactionRunner transactions) {
        this.responses = responses;
        this.hasher = hasher;
        this.transactions = transactions;
    }

    /**
     * Runs a request unless its key has been seen, in which case the first response is returned.
     *
     * @param request what was asked, to tell a repeat from another request under the same key; it may hold a PIN, so
     *     only a peppered digest is kept
     * @param prepare runs outside the transaction, as checking a secret must, and gives the work to do inside it
     */
    JsonResponse executeOnce(
            Partner partner, @Nullable String key, String request, Supplier<Supplier<JsonResponse>> prepare) {
        if (key == null || !KEY.matcher(key).matches()) {
            return JsonResponse.invalid(
                    "Send an Idempotency-Key header of 1 to 200 visible ASCII characters, new for each purchase or reversal.");
        }
        String digest = hasher.digest(partner.id(), request);
        return locks.withLock(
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

    private JsonResponse keep(Partner partner, String key, String digest, JsonResponse response) {
        // A malformed or throttled request has not been looked at, so its key stays free.
        if (response.status() != HttpStatus.BAD_REQUEST.value()
                && response.status() != HttpStatus.TOO_MANY_REQUESTS.value()) {
            responses.add(partner, key, new TillResponseRepository.StoredResponse(digest, response));
        }
        return response;
    }

    private Optional<JsonResponse> stored(Partner partner, String key, String digest) {
        return responses
                .find(partner, key)
                .map(stored -> stored.requestDigest().equals(digest)
                        ? stored.response()
                        : JsonResponse.problem(
                                HttpStatus.CONFLICT,
                                "key_reused",
                                "This Idempotency-Key was used for a different request."));
    }
}
