package hu.kapcsolat.loyalty.history;

import hu.kapcsolat.customer.billing.Charge;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.household.FormerValues;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.StoredRegistration;
import hu.kapcsolat.loyalty.campaign.CampaignRules;
import hu.kapcsolat.loyalty.ledger.AccountEvent;
import hu.kapcsolat.loyalty.ledger.LedgerTotals;
import hu.kapcsolat.loyalty.ledger.NewLot;
import hu.kapcsolat.loyalty.level.LevelChange;
import hu.kapcsolat.loyalty.scoring.MonthTerms;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * All that some customers' accounts rest on, as it now stands.
 *
 * @param portfolio their contracts, and their accounts as they are today
 * @param events what people did, oldest first
 * @param booked the stored ledger, which knows whose lots paid at a till, and the last days that lots were promised
 */
public record ReplayFacts(
        Portfolio portfolio,
        SortedMap<YearMonth, MonthTerms> months,
        @Nullable YearMonth cutOver,
        Map<YearMonth, Map<ContractId, Charge>> bills,
        FormerValues former,
        List<StoredRegistration> registrations,
        List<LevelChange> openingLevels,
        List<OpeningBalance> openingPoints,
        List<AccountEvent> events,
        LedgerTotals booked,
        CampaignRules campaigns) {
    /** Returns how things would have stood under other terms and campaigns. */
    public ReplayFacts under(SortedMap<YearMonth, MonthTerms> otherMonths, CampaignRules otherCampaigns) {
        return new ReplayFacts(
                portfolio,
                otherMonths,
                cutOver,
                bills,
                former,
                registrations,
                openingLevels,
                openingPoints,
                events,
                booked,
                otherCampaigns);
    }

    /** What an earlier system had credited on a day, or what was owed there if it is negative. */
    public record OpeningBalance(UnitId unit, NewLot lot) {}
}
