package hu.kapcsolat.portal.overview;

import hu.kapcsolat.bundle.change.BundleMenuService;
import hu.kapcsolat.bundle.change.PendingInvitation;
import hu.kapcsolat.bundle.pricing.MultiServiceDiscount;
import hu.kapcsolat.bundle.pricing.Pricing;
import hu.kapcsolat.bundle.pricing.PricingLoader;
import hu.kapcsolat.bundle.status.BundleView;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.notice.Notice;
import hu.kapcsolat.customer.notice.NoticeService;
import hu.kapcsolat.customer.offering.Feature;
import hu.kapcsolat.customer.offering.Offering;
import hu.kapcsolat.loyalty.card.PinService;
import hu.kapcsolat.loyalty.ledger.Balance;
import hu.kapcsolat.loyalty.scoring.Rulebook;
import hu.kapcsolat.loyalty.standing.AccountCard;
import hu.kapcsolat.loyalty.standing.Standing;
import hu.kapcsolat.loyalty.standing.StandingLoader;
import hu.kapcsolat.platform.database.Query;
import hu.kapcsolat.platform.web.Paged;
import hu.kapcsolat.servicedesk.announcement.Announcement;
import hu.kapcsolat.servicedesk.announcement.AnnouncementService;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Gathers what the overview shows. Once the household's contracts are known, one statement reads the rest. */
@Component
class OverviewService {
    private static final int UNITS_SHOWN = 10;

    private final PortfolioLoader portfolios;
    private final StandingLoader standings;
    private final PricingLoader pricingLoader;
    private final BundleMenuService menus;
    private final AnnouncementService announcements;
    private final NoticeService notices;
    private final PinService pins;
    private final Offering offering;
    private final Rulebook rulebook;

    OverviewService(
            PortfolioLoader portfolios,
            StandingLoader standings,
            PricingLoader pricingLoader,
            BundleMenuService menus,
            AnnouncementService announcements,
            NoticeService notices,
            PinService pins,
            Offering offering,
            Rulebook rulebook) {
        this.portfolios = portfolios;
        this.standings = standings;
        this.pricingLoader = pricingLoader;
        this.menus = menus;
        this.announcements = announcements;
        this.notices = notices;
        this.pins = pins;
        this.offering = offering;
        this.rulebook = rulebook;
    }

    Overview of(CustomerId customerId) {
        Portfolio household = portfolios.householdOf(customerId);
        Query<Standing> standing = standings.query(household);
        LocalDate day = standing.get().today();
        Query<Pricing> pricing = pricingLoader.query(household);
        Query<List<PendingInvitation>> invitations = menus.invitationsTo(household);
        Query<List<Announcement>> announced = announcements.currentFor(household, day);
        Query<List<Notice>> news = notices.news(household.customerIds());
        Query.fetch(standing, pricing, invitations, announced, news);

        List<AccountSummary> accounts = AccountSummary.all(standing.get());
        List<BundleView> bundles = BundleView.all(pricing.get(), household, day).stream()
                .filter(bundle -> bundle.isNews(day) && offering.has(Feature.BUNDLES))
                .toList();
        int multiServicePercent = pricing.get().multiService().statuses(household, day).stream()
                .mapToInt(MultiServiceDiscount.DiscountStatus::percent)
                .max()
                .orElse(0);
        Balance balance = standing.get().balance();
        Paged<AccountPanel.Line> units =
                Paged.searchable(AccountPanel.linesOf(accounts), UNITS_SHOWN, AccountPanel.Line::searchText);
        return new Overview(
                household.customer(customerId).name(),
                Glance.of(
                        balance, rulebook.programme().worth(balance.points()), accounts, bundles, multiServicePercent),
                AttentionItem.of(
                        household,
                        accounts,
                        bundles,
                        offering.has(Feature.BUNDLES) ? invitations.get() : List.of(),
                        announced.get(),
                        pins.lockedAmong(accounts.stream()
                                .flatMap(account -> Stream.ofNullable(account.card()))
                                .map(AccountCard::card)
                                .toList()),
                        day),
                AccountPanel.all(units.items(), balance, accounts.size() > 1),
                units,
                news.get());
    }
}
