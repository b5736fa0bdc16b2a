package hu.kapcsolat.loyalty.repair;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.customer.billing.ChargeRepository;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.household.RegistrationRepository;
import hu.kapcsolat.loyalty.card.WithdrawalRepository;
import hu.kapcsolat.loyalty.ledger.RepairPoster;
import hu.kapcsolat.loyalty.ledger.ScoreId;
import hu.kapcsolat.loyalty.redemption.RedemptionRepository;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.loyalty.scoring.MonthTerms;
import hu.kapcsolat.loyalty.scoring.ScoreRepository;
import hu.kapcsolat.platform.time.MonthRange;
import java.time.YearMonth;
import java.util.SortedMap;
import org.springframework.stereotype.Component;

/** Gathers what a replay needs, with one statement for each closed month and a fixed number besides. */
@Component
class ReplayFactsLoader {
    private final PortfolioLoader portfolios;
    private final ChargeRepository charges;
    private final RegistrationRepository registrations;
    private final OpeningLevelRepository openingLevels;
    private final WithdrawalRepository withdrawals;
    private final ScoreRepository scores;
    private final RepairPoster ledger;
    private final RedemptionRepository redemptions;
    private final ClosedMonthRepository closedMonths;

    ReplayFactsLoader(
            PortfolioLoader portfolios,
            ChargeRepository charges,
            RegistrationRepository registrations,
            OpeningLevelRepository openingLevels,
            WithdrawalRepository withdrawals,
            ScoreRepository scores,
            RepairPoster ledger,
            RedemptionRepository redemptions,
            ClosedMonthRepository closedMonths) {
        this.portfolios = portfolios;
        this.charges = charges;
        this.registrations = registrations;
        this.openingLevels = openingLevels;
        this.withdrawals = withdrawals;
        this.scores = scores;
        this.ledger = ledger;
        this.redemptions = redemptions;
        this.closedMonths = closedMonths;
    }

    ReplayFacts of(CustomerIds ids, SortedMap<YearMonth, MonthTerms> months) {
        MonthRange closed = new MonthRange(months.firstKey(), months.lastKey());
        return new ReplayFacts(
                portfolios.of(ids),
                months,
                closedMonths.cutOver().orElse(null),
                months.keySet().stream().collect(toMap(identity(), month -> charges.of(ids, month))),
                registrations.findAll(ids),
                openingLevels.of(ids),
                withdrawals.of(ids),
                scores.of(ids, closed).stream()
                        .collect(toMap(score -> new ScoreId(score.unit(), score.month()), identity())),
                ledger.historyOf(ids, closed),
                redemptions.links(ids));
    }
}
