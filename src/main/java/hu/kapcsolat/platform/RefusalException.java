package hu.kapcsolat.platform;

/** An expected failure. Its message tells the operator the cause and the place, so it needs no stack trace. */
public class RefusalException extends RuntimeException {
    public RefusalException(String message) {
        super(message);
    }

    public RefusalException(String message, Throwable cause) {
        super(message, cause);
    }
}
