package hu.kapcsolat.loyalty.repair;

import hu.kapcsolat.customer.billing.ChargeRepository;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.household.FormerValueRepository;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.household.RegistrationRepository;
import hu.kapcsolat.loyalty.campaign.CampaignRepository;
import hu.kapcsolat.loyalty.history.ReplayFacts;
import hu.kapcsolat.loyalty.ledger.AccountEventRepository;
import hu.kapcsolat.loyalty.ledger.LedgerTotals;
import hu.kapcsolat.loyalty.ledger.RepairPoster;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.loyalty.scoring.MonthTerms;
import hu.kapcsolat.loyalty.scoring.Rulebook;
import hu.kapcsolat.platform.time.Dates;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import org.springframework.stereotype.Component;

/** Gathers what a replay needs, in a fixed number of statements. */
@Component
public class ReplayFactsLoader {

    private final PortfolioLoader portfolios;
    private final ChargeRepository charges;
    private final FormerValueRepository formerValues;
    private final RegistrationRepository registrations;
    private final OpeningStateRepository openingState;
    private final AccountEventRepository events;
    private final RepairPoster ledger;
    private final ClosedMonthRepository closedMonths;
    private final Rulebook rulebook;
    private final CampaignRepository campaigns;

    ReplayFactsLoader(
            PortfolioLoader portfolios,
            ChargeRepository charges,
            FormerValueRepository formerValues,
            RegistrationRepository registrations,
            OpeningStateRepository openingState,
            AccountEventRepository events,
            RepairPoster ledger,
            ClosedMonthRepository closedMonths,
            Rulebook rulebook,
            CampaignRepository campaigns) {
        this.portfolios = portfolios;
        this.charges = charges;
        this.formerValues = formerValues;
        this.registrations = registrations;
        this.openingState = openingState;
        this.events = events;
        this.ledger = ledger;
        this.closedMonths = closedMonths;
        this.rulebook = rulebook;
        this.campaigns = campaigns;
    }

    ReplayFacts of(CustomerIds ids, SortedMap<YearMonth, MonthTerms> months) {
        return load(
                ids,
                months,
                months.keySet(),
                openingState.points(ids, rulebook.programme().lotMonths()),
                ledger.totalsOf(ids));
    }

    /** Leaves out the ledger and the earlier bills, which {@link Replay#since} does without. */
    public ReplayFacts since(YearMonth first, CustomerIds ids, SortedMap<YearMonth, MonthTerms> months) {
        return load(ids, months, months.tailMap(first).keySet(), List.of(), LedgerTotals.empty());
    }

    private ReplayFacts load(
            CustomerIds ids,
            SortedMap<YearMonth, MonthTerms> months,
            Set<YearMonth> billed,
            List<ReplayFacts.OpeningBalance> openingPoints,
            LedgerTotals booked) {
        Portfolio portfolio = portfolios.of(ids);
        return new ReplayFacts(
                portfolio,
                months,
                closedMonths.cutOver().orElse(null),
                charges.of(portfolio.contracts().stream().map(Contract::id).toList(), billed),
                formerValues.since(ids, months.isEmpty() ? YearMonth.from(Dates.LATEST) : months.firstKey()),
                registrations.findAll(ids).stream()
                        .filter(one -> one.registration().customerIds().stream().allMatch(portfolio::has))
                        .toList(),
                openingState.levels(ids),
                openingPoints.stream()
                        .filter(opening -> portfolio.unit(opening.unit()).isPresent())
                        .toList(),
                events.of(ids),
                booked,
                campaigns.rulesFor(ids));
    }
}
