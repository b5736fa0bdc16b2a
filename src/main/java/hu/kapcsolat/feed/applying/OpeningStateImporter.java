package hu.kapcsolat.feed.applying;

import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.loyalty.card.CardService;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.level.LevelRepository;
import hu.kapcsolat.platform.time.Today;
import org.springframework.stereotype.Component;

/** Turns staged {@code levels} and {@code points} rows into levels, cards and lots, a chunk of customers at a time. */
@Component
class OpeningStateImporter {
    private final StagedOpeningRepository staged;
    private final CustomerRepository customers;
    private final PortfolioLoader portfolios;
    private final LevelRepository levelPeriods;
    private final CardService cards;
    private final Ledger ledger;
    private final Today today;

    OpeningStateImporter(
            StagedOpeningRepository staged,
            CustomerRepository customers,
            PortfolioLoader portfolios,
            LevelRepository levelPeriods,
            CardService cards,
            Ledger ledger,
            Today today) {
        this.staged = staged;
        this.customers = customers;
        this.portfolios = portfolios;
        this.levelPeriods = levelPeriods;
        this.cards = cards;
        this.ledger = ledger;
        this.today = today;
    }

    void carryLevels() {
        staged.forEachChunk(chunk -> {
            CustomerIds ids = customers.lockGroups(chunk);
            levelPeriods.carryOver(staged.levels(chunk));
            cards.carryOver(staged.cards(chunk), today.date());
            cards.bringUpToDate(portfolios.of(ids), levelPeriods.of(ids), today.date());
        });
    }

    void carryPoints() {
        staged.forEachChunk(chunk -> {
            customers.lockGroups(chunk);
            ledger.carryOver(staged.balances(chunk));
        });
    }
}
