package hu.kapcsolat.operations.personaldata;

/** What a column holds. That decides whether the subscriber's download has it, and whether an erasure takes it. */
enum DataClass {
    /** Says who the person is, or is text by or about them. */
    PERSONAL(true, true),
    /** Personal too, but a secret, or a note that only the operator should read. */
    CONFIDENTIAL(false, true),
    /** A figure, a date or a key. Without the personal columns it identifies nobody. */
    RECORD(true, false),
    /** The operator's own: its staff, its settings and its bookkeeping. */
    INTERNAL(false, false);

    private final boolean downloaded;
    private final boolean erased;

    DataClass(boolean downloaded, boolean erased) {
        this.downloaded = downloaded;
        this.erased = erased;
    }

    boolean isDownloaded() {
        return downloaded;
    }

    boolean isErased() {
        return erased;
    }
}
