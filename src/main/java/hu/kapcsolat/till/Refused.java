package hu.kapcsolat.till;

import hu.kapcsolat.platform.web.Reply;
import org.springframework.http.HttpStatus;

/** Ends a till's request with this reply. */
final class Refused extends RuntimeException {
    final transient Reply reply;

    Refused(Reply reply) {
        super(null, null, false, false);
        this.reply = reply;
    }

    Refused(HttpStatus status, String code, String detail) {
        this(Reply.problem(status, code, detail));
    }
}
