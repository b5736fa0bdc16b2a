package hu.kapcsolat.loyalty.campaign;

import org.jspecify.annotations.Nullable;

/**
 * A campaign with what the back office knows of it.
 *
 * @param listed how many customer IDs its list has
 * @param forecastJob the job that last began to work its forecast out. Each change starts another, so this also tells its versions apart.
 * @param forecast what that job found, as JSON
 */
public record StoredCampaign(
        Campaign campaign,
        boolean started,
        int listed,
        String forecastJob,
        @Nullable String forecast) {
    public boolean lacksItsList() {
        return campaign.audience().byList() && listed == 0;
    }
}
