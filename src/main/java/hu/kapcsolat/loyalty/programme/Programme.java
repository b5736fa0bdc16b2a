package hu.kapcsolat.loyalty.programme;

import static hu.kapcsolat.platform.catalogue.CatalogueReader.require;
import static hu.kapcsolat.platform.catalogue.CatalogueReader.requirePresent;

import hu.kapcsolat.platform.catalogue.CatalogueReader;
import hu.kapcsolat.platform.money.Forints;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The figures of {@code programme.yml}. */
public record Programme(
        ScoreRates rates,
        LevelTerms levels,
        int forintsPerPoint,
        int lotMonths,
        int cardMonths,
        int plasticDays,
        int vatPercent,
        @Nullable Boolean standingOrders) {
    public Programme {
        requirePresent(rates, "rates");
        requirePresent(levels, "levels");
        require(
                forintsPerPoint > 0 && lotMonths > 0 && cardMonths > 0,
                "forints-per-point, lot-months and card-months must be above 0");
    }

    public static Programme of(CatalogueReader files) {
        return files.read("programme.yml", Programme.class);
    }

    /** They are on unless the catalogue says otherwise. */
    public boolean allowsStandingOrders() {
        return !Boolean.FALSE.equals(standingOrders);
    }

    public Forints worth(long points) {
        return new Forints(points * forintsPerPoint);
    }

    /** Takes the VAT off. Only previews use this, because scores are made of the net amounts that billing sends. */
    public BigDecimal net(BigDecimal gross) {
        return gross.divide(BigDecimal.valueOf(100L + vatPercent, 2), 2, RoundingMode.HALF_UP);
    }
}
