package hu.kapcsolat.ledger;

import hu.kapcsolat.customer.UnitId;
import hu.kapcsolat.platform.database.Columns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.YearMonth;

/** Points that were credited together and expire together. */
public record Lot(EntryId id, UnitId unit, LocalDate creditedOn, LocalDate usableThrough, long remaining) {

    /** Whole months, so that points never last less than the promised term. */
    public static LocalDate lastDay(LocalDate creditedOn, int termMonths) {
        return YearMonth.from(creditedOn).plusMonths(termMonths).atEndOfMonth();
    }

    static Lot read(ResultSet row) throws SQLException {
        return new Lot(
                EntryId.read(row),
                UnitId.read(row),
                Columns.date(row, "credited_on"),
                Columns.date(row, "usable_through"),
                row.getLong("remaining"));
    }
}
