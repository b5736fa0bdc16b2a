package hu.kapcsolat.platform.concurrent;

import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/** The work was not begun. */
public final class BusyException extends ResponseStatusException {
    private static final long serialVersionUID = 1;

    BusyException(@Nullable Throwable cause) {
        super(HttpStatus.SERVICE_UNAVAILABLE, null, cause);
    }
}
