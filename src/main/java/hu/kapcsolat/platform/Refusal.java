package hu.kapcsolat.platform;

/** An expected failure. Its message tells the operator the cause and the place, so it needs no stack trace. */
public class Refusal extends RuntimeException {
    public Refusal(String message) {
        super(message);
    }

    public Refusal(String message, Throwable cause) {
        super(message, cause);
    }
}
