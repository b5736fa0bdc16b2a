package hu.kapcsolat.feed.applying;

import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.history.ReplacedRowRepository;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import java.util.List;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/** Dates the changes to a customer's kind or framework agreement, and to a SIM's parent or earning. They count from the first open month, or from the row's {@code valid_from}. */
@Component
public class UndatedValueService {

    private static final String TABLE = "former_value";

    private final UndatedValueRepository values;
    private final ReplacedRowRepository replaced;
    private final PastChangeRepository pastChanges;
    private final ClosedMonthRepository closedMonths;

    UndatedValueService(
            UndatedValueRepository values,
            ReplacedRowRepository replaced,
            PastChangeRepository pastChanges,
            ClosedMonthRepository closedMonths) {
        this.values = values;
        this.replaced = replaced;
        this.pastChanges = pastChanges;
        this.closedMonths = closedMonths;
    }

    /** Is called while the unchanged rows are still staged. It returns how many values are only given an earlier date. */
    public long record(FeedLayout layout, Function<FeedColumn, List<Integer>> tablesWith, int importId) {
        long redated = 0;
        for (FeedColumn column : layout.with(FeedColumn.Role.UNDATED)) {
            List<Integer> tables = tablesWith.apply(column);
            if (!tables.isEmpty()
                    && values.findChanges(
                                    layout,
                                    column,
                                    tables,
                                    closedMonths.lastFinished().orElse(null))
                            > 0) {
                replaced.keep(importId, TABLE, UndatedValueRepository.REPLACED);
                redated += values.store(importId);
                pastChanges.recordFormerValues(importId);
            }
        }
        return redated;
    }

    /** Takes back the dates that an import gave, and returns how many there were. */
    int undo(int importId) {
        pastChanges.recordFormerValues(importId);
        int deleted = values.deleteAddedBy(importId);
        replaced.putBack(importId, TABLE, "value");
        return deleted;
    }
}
