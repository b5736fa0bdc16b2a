package hu.kapcsolat.feed.checking;

import hu.kapcsolat.feed.staging.RowFinding;
import hu.kapcsolat.feed.staging.StagingRepository;
import java.util.List;

/**
 * A query that picks out staged rows, with what to say of them. It gives each row's origin, and then the message's
 * arguments.
 */
record RowRule(String column, String messageKey, String query) {
    /** Makes a rule that looks at one staged row {@code s} at a time. */
    static RowRule of(String column, String messageKey, String arguments, String condition) {
        return new RowRule(column, messageKey, StagingRepository.rowsWhere(arguments, condition));
    }

    List<RowFinding> findIn(StagingRepository staging) {
        return staging.find(column, messageKey, query);
    }
}
