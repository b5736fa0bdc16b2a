package hu.kapcsolat.feed;

import java.sql.ResultSet;
import java.sql.SQLException;

/** A staged row that a check picked out: where it came from, and the value that the message quotes. */
record Finding(int fileNumber, long line, String value) {

    Finding saying(String notice) {
        return new Finding(fileNumber, line, notice);
    }

    static Finding read(ResultSet row, int rowNumber) throws SQLException {
        long origin = row.getLong(1);
        return new Finding((int) (origin >> Staging.LINE_BITS), origin % (1L << Staging.LINE_BITS), row.getString(2));
    }
}
