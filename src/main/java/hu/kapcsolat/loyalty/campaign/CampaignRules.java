package hu.kapcsolat.loyalty.campaign;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.scoring.CampaignBonus;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The campaigns that some customers can be in. Each adds to the plain score, so two never multiply each other.
 *
 * @param lists those of the customers who are on a campaign's list, by its ID
 */
public record CampaignRules(List<Campaign> campaigns, Map<Integer, Set<CustomerId>> lists) {
    /** Returns what they add to a score that is billed and credited. */
    public List<CampaignBonus> bonusesOf(Unit unit, Account account, LevelHistory levels, YearMonth month, int score) {
        if (campaigns.isEmpty()) {
            return List.of();
        }
        return campaigns.stream()
                .filter(campaign -> campaign.months().contains(month)
                        && isListed(campaign, unit.id().customerId())
                        && campaign.audience().admits(unit, account, levels, month))
                .map(campaign -> new CampaignBonus(campaign.id(), campaign.pointsFor(score)))
                .filter(bonus -> bonus.points() > 0)
                .toList();
    }

    /** Its list must have been loaded with the others. */
    public CampaignRules with(Campaign draft) {
        return new CampaignRules(
                Stream.concat(campaigns.stream(), Stream.of(draft)).toList(), lists);
    }

    private boolean isListed(Campaign campaign, CustomerId id) {
        return !campaign.audience().byList()
                || lists.getOrDefault(campaign.id(), Set.of()).contains(id);
    }
}
