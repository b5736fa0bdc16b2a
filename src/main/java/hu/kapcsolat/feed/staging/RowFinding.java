package hu.kapcsolat.feed.staging;

import java.sql.ResultSet;
import java.sql.SQLException;

/** A staged row that a check picked out: where it came from, and the value that the message quotes. */
public record RowFinding(int fileNumber, long line, String value) {

    public RowFinding saying(String notice) {
        return new RowFinding(fileNumber, line, notice);
    }

    public static RowFinding read(ResultSet row, int rowNumber) throws SQLException {
        long origin = row.getLong(1);
        return new RowFinding(
                (int) (origin >> StagingRepository.LINE_BITS),
                origin % (1L << StagingRepository.LINE_BITS),
                row.getString(2));
    }
}
