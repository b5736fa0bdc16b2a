package hu.kapcsolat.platform.csv;

/** An export whose rows have rising numbers, so that it can go on where it stopped. */
public interface NumberedExport {
    /** Returns its name as the command spells it. */
    String name();

    String table();

    /** Writes the rows after that number, and returns the number that it got through to. */
    long writeTo(CsvOutput csv, long after);
}
