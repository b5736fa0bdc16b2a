package hu.kapcsolat.loyalty.till;

import hu.kapcsolat.platform.web.JsonResponse;
import org.springframework.http.HttpStatus;

/** Ends a till's request with this reply. */
final class TillRequestException extends RuntimeException {
    final transient JsonResponse reply;

    TillRequestException(JsonResponse reply) {
        super(null, null, false, false);
        this.reply = reply;
    }

    TillRequestException(HttpStatus status, String code, String detail) {
        this(JsonResponse.problem(status, code, detail));
    }
}
