package hu.kapcsolat.loyalty.programme;

import static hu.kapcsolat.platform.catalogue.CatalogueReader.require;
import static hu.kapcsolat.platform.catalogue.CatalogueReader.requirePresent;

import java.util.Optional;

/** What a month scores. Closed months store these as JSON, so the component names are part of the stored format. */
public record ScoreRates(
        int pointsPerYear, Step mobileMinutes, Step mobileNet, Step homeNet, int premiumPlan, int mediumPlan) {
    public ScoreRates {
        requirePresent(mobileMinutes, "mobile-minutes");
        requirePresent(mobileNet, "mobile-net");
        requirePresent(homeNet, "home-net");
        require(pointsPerYear >= 0 && premiumPlan >= 0 && mediumPlan >= 0, "a rate cannot be negative");
    }

    /** So many points for each whole {@code per} minutes or forints. */
    public record Step(int points, int per) {
        public Step {
            require(points >= 0 && per > 0, "points cannot be negative, and per must be above 0");
        }

        /** Returns the fewest minutes or forints that score so much, or nothing if they score nothing. */
        public Optional<Long> toScore(int wanted) {
            return points == 0 ? Optional.empty() : Optional.of((wanted + points - 1L) / points * per);
        }
    }
}
