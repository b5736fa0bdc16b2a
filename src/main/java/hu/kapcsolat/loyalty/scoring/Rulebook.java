package hu.kapcsolat.loyalty.scoring;

import hu.kapcsolat.loyalty.programme.Programme;
import hu.kapcsolat.platform.time.Today;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/** Gives the programme's rules for any month. A closed month is replayed with its own {@link MonthTerms} instead. */
@Component
public class Rulebook {
    private final CatalogueHistory history;
    private final Function<YearMonth, MonthRules> rules;
    private final Today today;

    Rulebook(CatalogueHistory history, Today today) {
        this.history = history;
        this.rules = history.dated(MonthRules::of);
        this.today = today;
    }

    public MonthRules in(YearMonth month) {
        return rules.apply(month);
    }

    public Programme programmeIn(YearMonth month) {
        return in(month).programme();
    }

    /** Returns this month's. */
    public Programme programme() {
        return programmeIn(today.month());
    }

    /** Returns the later months from which some rule is different. */
    public List<YearMonth> changesAfter(YearMonth month) {
        return history.changesAfter(month);
    }
}
