package hu.kapcsolat.loyalty.scoring;

/** What one campaign added to a month's credit. */
public record CampaignBonus(int campaignId, int points) {
    static CampaignBonus parse(String stored) {
        String[] parts = stored.split(":", -1);
        return new CampaignBonus(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
    }

    String stored() {
        return campaignId + ":" + points;
    }
}
