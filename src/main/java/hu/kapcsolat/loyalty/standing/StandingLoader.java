package hu.kapcsolat.loyalty.standing;

import static java.util.stream.Collectors.groupingBy;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.offering.Feature;
import hu.kapcsolat.customer.offering.Offering;
import hu.kapcsolat.loyalty.card.ActiveCards;
import hu.kapcsolat.loyalty.card.CardRepository;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.ledger.Lots;
import hu.kapcsolat.loyalty.level.LevelForecast;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.level.LevelRepository;
import hu.kapcsolat.loyalty.programme.Programme;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.loyalty.scoring.Rulebook;
import hu.kapcsolat.loyalty.scoring.Score;
import hu.kapcsolat.loyalty.scoring.ScoreRepository;
import hu.kapcsolat.platform.catalogue.CatalogueReader;
import hu.kapcsolat.platform.database.Query;
import hu.kapcsolat.platform.time.MonthRange;
import hu.kapcsolat.platform.time.Today;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Loads a {@link Standing}, for pages, rules and tills alike. */
@Component
public class StandingLoader {

    private final PortfolioLoader portfolios;
    private final ClosedMonthRepository closedMonths;
    private final LevelRepository levelPeriods;
    private final Ledger ledger;
    private final CardRepository cards;
    private final ScoreRepository scores;
    private final StandingOrderRepository standingOrders;
    private final Today today;
    private final Offering offering;
    private final Rulebook rulebook;
    private final boolean standingOrdersAllowed;

    StandingLoader(
            PortfolioLoader portfolios,
            ClosedMonthRepository closedMonths,
            LevelRepository levelPeriods,
            Ledger ledger,
            CardRepository cards,
            ScoreRepository scores,
            StandingOrderRepository standingOrders,
            Today today,
            Offering offering,
            Rulebook rulebook,
            CatalogueReader files) {
        this.portfolios = portfolios;
        this.closedMonths = closedMonths;
        this.levelPeriods = levelPeriods;
        this.ledger = ledger;
        this.cards = cards;
        this.scores = scores;
        this.standingOrders = standingOrders;
        this.today = today;
        this.offering = offering;
        this.rulebook = rulebook;
        // This is a switch rather than a rule, so it does not wait for the next month.
        this.standingOrdersAllowed = Programme.of(files).allowsStandingOrders();
    }

    /** Loads the customer's household. Its points, levels and cards are read as of one moment. */
    public Standing of(CustomerId customerId) {
        return query(portfolios.householdOf(customerId)).fetched();
    }

    /** Reads each part only if it is used, which suits many customers at once. The IDs must be whole groups. */
    public Standing ofChunk(CustomerIds ids) {
        return query(portfolios.of(ids)).get();
    }

    public Query<Standing> query(Portfolio portfolio) {
        CustomerIds ids = portfolio.customerIds();
        LocalDate day = today.date();
        Optional<MonthRange> closed = closedMonths.finished();
        Query<LevelHistory> levels = levelPeriods.query(ids);
        Query<Lots> lots = ledger.queryLots(ids);
        Query<ActiveCards> live = cards.queryLive(ids).map(ActiveCards::new);
        Query<LevelForecast> forecast = forecast(ids, closed, day);
        Query<Map<UnitId, LocalDate>> orders = standingOrders.query(ids);
        Standing.Facts facts = new Standing.Facts(
                closed,
                levels,
                lots,
                live,
                forecast,
                standingOrdersAllowed && offering.has(Feature.REWARDS) ? orders : null);
        return Query.of(() -> new Standing(portfolio, day, facts), levels, lots, live, forecast, orders);
    }

    private Query<LevelForecast> forecast(CustomerIds ids, Optional<MonthRange> closed, LocalDate day) {
        YearMonth nextToClose =
                closed.map(months -> months.last().plusMonths(1)).orElse(YearMonth.from(day));
        YearMonth firstClosed = closed.map(MonthRange::first).orElse(nextToClose);
        int longestWindow = Stream.concat(Stream.of(nextToClose), rulebook.changesAfter(nextToClose).stream())
                .mapToInt(month -> rulebook.programmeIn(month).levels().windowMonths())
                .max()
                .orElseThrow();
        return scores.query(ids, MonthRange.endingWith(nextToClose.minusMonths(1), longestWindow))
                .map(recent -> new LevelForecast(
                        rulebook::programmeIn,
                        firstClosed,
                        recent.stream().collect(groupingBy(Score::unit)),
                        nextToClose,
                        day));
    }
}
