package hu.kapcsolat.feed.staging;

/** A staged row that a check picked out: where it came from, and the value that the message quotes. */
public record RowFinding(int fileNumber, long line, String value) {

    public RowFinding withMessage(String notice) {
        return new RowFinding(fileNumber, line, notice);
    }
}
