package hu.kapcsolat.feed.staging;

import java.util.List;

/** Picks out staged rows, and says something about each. */
public interface RowRule {

    List<RowFinding> findIn(StagingRepository staging);

    /** The query gives each row's origin, and then the message's arguments. */
    static RowRule query(String column, String messageKey, String query) {
        return staging -> staging.find(column, messageKey, query);
    }

    /** Makes a rule that looks at one staged row {@code s} at a time. */
    static RowRule where(String column, String messageKey, String arguments, String condition) {
        return query(column, messageKey, "SELECT origin, " + arguments + " FROM staged s WHERE " + condition);
    }
}
