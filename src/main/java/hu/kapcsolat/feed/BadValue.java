package hu.kapcsolat.feed;

/** Why a field cannot be read. The reader adds the place. */
class BadValue extends RuntimeException {
    BadValue(String cause) {
        super(cause, null, false, false);
    }

    static BadValue of(String text, String cause) {
        return new BadValue(Faults.quoted(text) + " " + cause);
    }
}
