package hu.kapcsolat.portal.overview;

import static java.util.Comparator.comparingLong;

import hu.kapcsolat.bundle.change.BundleMenuService;
import hu.kapcsolat.bundle.pricing.MultiServiceDiscount;
import hu.kapcsolat.bundle.pricing.Pricing;
import hu.kapcsolat.bundle.pricing.PricingLoader;
import hu.kapcsolat.bundle.status.BundleView;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.notice.NoticeService;
import hu.kapcsolat.loyalty.card.AccountCard;
import hu.kapcsolat.loyalty.card.ActiveCards;
import hu.kapcsolat.loyalty.card.CardService;
import hu.kapcsolat.loyalty.ledger.Balance;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.ledger.Lots;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.level.LevelForecast;
import hu.kapcsolat.loyalty.level.LevelForecaster;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.level.LevelOutlook;
import hu.kapcsolat.loyalty.level.LevelRepository;
import hu.kapcsolat.loyalty.level.SpendingEligibility;
import hu.kapcsolat.loyalty.programme.Programme;
import hu.kapcsolat.loyalty.redemption.StandingOrderService;
import hu.kapcsolat.loyalty.redemption.StandingOrderState;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.servicedesk.announcement.AnnouncementService;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.springframework.stereotype.Component;

@Component
class OverviewService {
    private final PortfolioLoader portfolios;
    private final LevelRepository levelPeriods;
    private final LevelForecaster forecaster;
    private final Ledger ledger;
    private final CardService cards;
    private final PricingLoader pricingLoader;
    private final BundleMenuService menus;
    private final NoticeService notices;
    private final Programme programme;
    private final Today today;
    private final StandingOrderService standingOrders;
    private final AnnouncementService announcements;

    OverviewService(
            PortfolioLoader portfolios,
            LevelRepository levelPeriods,
            LevelForecaster forecaster,
            Ledger ledger,
            CardService cards,
            PricingLoader pricingLoader,
            BundleMenuService menus,
            NoticeService notices,
            Programme programme,
            Today today,
            AnnouncementService announcements,
            StandingOrderService standingOrders) {
        this.standingOrders = standingOrders;
        this.portfolios = portfolios;
        this.levelPeriods = levelPeriods;
        this.forecaster = forecaster;
        this.ledger = ledger;
        this.cards = cards;
        this.pricingLoader = pricingLoader;
        this.menus = menus;
        this.notices = notices;
        this.programme = programme;
        this.today = today;
        this.announcements = announcements;
    }

    Overview of(CustomerId customerId) {
        LocalDate day = today.date();
        Portfolio household = portfolios.householdOf(customerId);
        Lots lots = ledger.lotsOf(household.customerIds());
        List<AccountStanding> standings = standings(household, lots, day);
        Pricing pricing = pricingLoader.of(household);
        List<BundleView> bundles = BundleView.all(pricing, household, day).stream()
                .filter(bundle -> bundle.isNews(day))
                .toList();
        Balance balance = lots.balance(household.accounts(), day);
        return new Overview(
                household.customer(customerId),
                balance,
                Phrase.forints(programme.worth(balance.points())),
                standings,
                bundles,
                pricing.multiService().statuses(household, day).stream()
                        .mapToInt(MultiServiceDiscount.DiscountStatus::percent)
                        .max()
                        .orElse(0),
                AttentionItem.of(
                        household,
                        standings,
                        bundles,
                        menus.invitationsTo(household),
                        announcements.currentFor(household, day),
                        day),
                notices.news(household.customerIds()));
    }

    private List<AccountStanding> standings(Portfolio household, Lots lots, LocalDate day) {
        LevelHistory levels = levelPeriods.of(household.customerIds());
        ActiveCards activeCards = cards.of(household.customerIds());
        LevelForecast forecast = forecaster.of(household.customerIds(), day);
        Function<Account, StandingOrderState> standingOrderOf = standingOrders.statesOf(household.customerIds());
        return household.accounts().stream()
                .map(account -> new AccountStanding(
                        account,
                        lots.balance(account, day),
                        AccountCard.of(account, activeCards, levels).orElse(null),
                        SpendingEligibility.of(account, levels, day),
                        standingOrderOf.apply(account),
                        account.units().stream()
                                .filter(unit -> levels.of(unit) != Level.NONE || !unit.endedBefore(day))
                                .map(unit -> LevelOutlook.of(unit, levels, forecast))
                                .toList()))
                .filter(standing -> !standing.isOver(day))
                .sorted(comparingLong(standing -> -standing.balance().points()))
                .toList();
    }
}
