package hu.kapcsolat.platform.concurrent;

import org.jspecify.annotations.Nullable;

/** The work was not begun, because too much of its kind is running already. Trying again later will help. */
public final class BusyException extends RuntimeException {

    BusyException(@Nullable Throwable cause) {
        super(cause);
    }
}
