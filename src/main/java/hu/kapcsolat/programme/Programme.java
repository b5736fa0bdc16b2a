package hu.kapcsolat.programme;

import static hu.kapcsolat.platform.catalogue.CatalogueFiles.require;
import static hu.kapcsolat.platform.catalogue.CatalogueFiles.requirePresent;

import java.math.BigDecimal;

/** The figures of {@code programme.yml}. */
public record Programme(Rates rates, LevelTerms levels, int forintsPerPoint, int lotMonths, int cardMonths) {
    public Programme {
        requirePresent(rates, "rates");
        requirePresent(levels, "levels");
        require(
                forintsPerPoint > 0 && lotMonths > 0 && cardMonths > 0,
                "forints-per-point, lot-months and card-months must be above 0");
    }

    public BigDecimal worth(long points) {
        return BigDecimal.valueOf(points * forintsPerPoint);
    }
}
