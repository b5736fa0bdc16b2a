package hu.kapcsolat.loyalty.history;

import hu.kapcsolat.customer.billing.Charge;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.FormerValues;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.campaign.CampaignRules;
import hu.kapcsolat.loyalty.level.LevelRules;
import hu.kapcsolat.loyalty.scoring.MonthTerms;
import java.time.YearMonth;
import java.util.Map;

/**
 * All that the close of a month goes by.
 *
 * @param portfolio the accounts as they were in that month
 */
public record MonthFacts(
        YearMonth month,
        MonthTerms terms,
        LevelRules rules,
        Portfolio portfolio,
        Map<ContractId, Charge> bills,
        FormerValues former,
        CampaignRules campaigns) {

    public boolean forfeits(Account account) {
        return rules.forfeits(account, month) && !isHistory(account.lead());
    }

    /** Whether an earlier system has dealt with the unit's month, so that it is only scored. */
    boolean isHistory(Unit unit) {
        return rules.isHistory(month) || former.wasWithEarlierSystem(unit.id(), month);
    }
}
