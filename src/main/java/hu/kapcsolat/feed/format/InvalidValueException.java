package hu.kapcsolat.feed.format;

/** Why a field cannot be read. The reader adds the place. */
public class InvalidValueException extends RuntimeException {
    InvalidValueException(String cause) {
        super(cause, null, false, false);
    }

    public static InvalidValueException of(String text, String cause) {
        return new InvalidValueException(ImportErrors.quoted(text) + " " + cause);
    }
}
