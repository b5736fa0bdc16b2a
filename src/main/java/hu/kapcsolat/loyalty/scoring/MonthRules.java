package hu.kapcsolat.loyalty.scoring;

import hu.kapcsolat.customer.contract.PlanNames;
import hu.kapcsolat.loyalty.programme.Programme;
import hu.kapcsolat.platform.catalogue.CatalogueReader;
import java.time.YearMonth;
import java.util.List;

/** What the catalogue says of points in one month. */
public record MonthRules(Programme programme, PlanBonusCatalogue bonuses) {
    /** The files whose entries can be dated. */
    public static final List<String> FILES =
            List.of("programme.yml", "plan-bonuses.yml", "plan-aliases.yml", "bundles.yml");

    public static MonthRules of(CatalogueReader files) {
        return new MonthRules(Programme.of(files), new PlanBonusCatalogue(files, PlanNames.of(files)));
    }

    /** Goes by the files alone, for work that has no database yet. */
    public static MonthRules asWritten(CatalogueReader files, YearMonth month) {
        return of(files.at(files.versionsOf(FILES).floorEntry(month)));
    }

    public MonthTerms terms() {
        return new MonthTerms(programme.rates(), programme.levels(), programme.lotMonths(), bonuses.bonuses());
    }
}
