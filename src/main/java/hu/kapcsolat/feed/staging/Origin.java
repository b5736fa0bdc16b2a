package hu.kapcsolat.feed.staging;

/** Where a staged row came from: its table's number among the feed's tables, and its line there. */
public record Origin(int table, long line) {
    /** In SQL an origin is one number, with the table above so many bits, so that later rows sort later. */
    public static final int LINE_BITS = 40;

    static Origin unpack(long packed) {
        return new Origin((int) (packed >> LINE_BITS), packed % (1L << LINE_BITS));
    }

    long pack() {
        return ((long) table << LINE_BITS) + line;
    }
}
