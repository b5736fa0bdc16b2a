package hu.kapcsolat.feed.history;

public enum ImportState {
    /** It is running, or was killed and left nothing. */
    UNFINISHED,
    DONE,
    REFUSED,
    UNDONE
}
