package hu.kapcsolat.loyalty.programme;

import static hu.kapcsolat.platform.catalogue.CatalogueReader.require;
import static hu.kapcsolat.platform.catalogue.CatalogueReader.requirePresent;

import hu.kapcsolat.platform.time.MonthRange;
import java.time.YearMonth;

/** The figures by which levels are won, kept and lost. */
public record LevelTerms(
        Thresholds mobile,
        Thresholds home,
        int windowMonths,
        int reviewMonths,
        int suspensionDays,
        int suspensionMonths) {
    public LevelTerms {
        requirePresent(mobile, "mobile");
        requirePresent(home, "home");
        require(
                windowMonths > 0 && reviewMonths > 0 && suspensionDays > 0 && suspensionMonths > 0,
                "months and days must be above 0");
    }

    /** Returns the months whose scores count when a month is closed: the ones just before it. */
    public MonthRange window(YearMonth closing) {
        return MonthRange.endingWith(closing.minusMonths(1), windowMonths);
    }

    public record Thresholds(int gold, int platinum) {
        public Thresholds {
            require(gold > 0 && platinum > gold, "gold must be above 0, and platinum above gold");
        }
    }
}
