package hu.kapcsolat.feed.history;

public enum ImportKind {
    IMPORT,
    REMOVAL,
    UNDO
}
