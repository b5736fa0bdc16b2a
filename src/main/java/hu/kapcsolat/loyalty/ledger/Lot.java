package hu.kapcsolat.loyalty.ledger;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.platform.database.Columns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.YearMonth;

/** Points that were credited together and expire together. */
public record Lot(EntryId id, UnitId unit, LocalDate creditedOn, LocalDate usableThrough, long remaining) {

    /** When a month's points are credited, and its close books everything else. */
    public static LocalDate creditDay(YearMonth month) {
        return month.plusMonths(1).atDay(1);
    }

    /** Whole months, so that points never last less than the promised term. */
    public static LocalDate lastDay(LocalDate creditedOn, int termMonths) {
        return YearMonth.from(creditedOn).plusMonths(termMonths).atEndOfMonth();
    }

    boolean isUsableOn(LocalDate day) {
        return !usableThrough.isBefore(day);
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
