package hu.kapcsolat.overview;

import static java.util.Comparator.comparingLong;

import hu.kapcsolat.bundle.BundleView;
import hu.kapcsolat.bundle.MultiService;
import hu.kapcsolat.bundle.Pricing;
import hu.kapcsolat.bundle.Pricings;
import hu.kapcsolat.bundlechange.Choices;
import hu.kapcsolat.card.Cards;
import hu.kapcsolat.card.HeldCard;
import hu.kapcsolat.card.Wallet;
import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.customer.Portfolios;
import hu.kapcsolat.ledger.Balance;
import hu.kapcsolat.ledger.Ledger;
import hu.kapcsolat.ledger.Lots;
import hu.kapcsolat.level.Forecast;
import hu.kapcsolat.level.Forecasts;
import hu.kapcsolat.level.Level;
import hu.kapcsolat.level.LevelSpells;
import hu.kapcsolat.level.Levels;
import hu.kapcsolat.level.Outlook;
import hu.kapcsolat.level.Spending;
import hu.kapcsolat.notification.Notices;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.Today;
import hu.kapcsolat.programme.Programme;
import java.time.LocalDate;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
class Overviews {
    private final Portfolios portfolios;
    private final LevelSpells levelSpells;
    private final Forecasts forecasts;
    private final Ledger ledger;
    private final Cards cards;
    private final Pricings pricings;
    private final Choices choices;
    private final Notices notices;
    private final Programme programme;
    private final Today today;

    Overviews(
            Portfolios portfolios,
            LevelSpells levelSpells,
            Forecasts forecasts,
            Ledger ledger,
            Cards cards,
            Pricings pricings,
            Choices choices,
            Notices notices,
            Programme programme,
            Today today) {
        this.portfolios = portfolios;
        this.levelSpells = levelSpells;
        this.forecasts = forecasts;
        this.ledger = ledger;
        this.cards = cards;
        this.pricings = pricings;
        this.choices = choices;
        this.notices = notices;
        this.programme = programme;
        this.today = today;
    }

    Overview of(String customerId) {
        LocalDate day = today.date();
        Portfolio household = portfolios.householdOf(customerId);
        Lots lots = ledger.lotsOf(household.customerIds());
        List<Standing> standings = standings(household, lots, day);
        Pricing pricing = pricings.of(household);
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
                        .mapToInt(MultiService.Status::percent)
                        .max()
                        .orElse(0),
                Attention.of(household, standings, bundles, choices.invitationsTo(household), day),
                notices.news(household.customerIds()));
    }

    private List<Standing> standings(Portfolio household, Lots lots, LocalDate day) {
        Levels levels = levelSpells.of(household.customerIds());
        Wallet wallet = cards.of(household.customerIds());
        Forecast forecast = forecasts.of(household.customerIds(), day);
        return household.accounts().stream()
                .map(account -> new Standing(
                        account,
                        lots.balance(account, day),
                        HeldCard.of(account, wallet, levels).orElse(null),
                        Spending.of(account, levels, day),
                        account.units().stream()
                                .filter(unit -> levels.of(unit) != Level.NONE || !unit.endedBefore(day))
                                .map(unit -> Outlook.of(unit, levels, forecast))
                                .toList()))
                .filter(standing -> !standing.isOver(day))
                .sorted(comparingLong(standing -> -standing.balance().points()))
                .toList();
    }
}
