package hu.kapcsolat.feed.applying;

import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.feed.staging.StagingRepository;
import hu.kapcsolat.loyalty.card.CardService;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.level.LevelRepository;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.platform.time.Today;
import java.util.function.UnaryOperator;
import org.springframework.stereotype.Component;

/** Turns staged {@code levels} and {@code points} rows into levels, cards and lots, a chunk of customers at a time. */
@Component
class OpeningStateImporter {
    private final StagingRepository staging;
    private final StagedOpeningRepository staged;
    private final ClosedMonthRepository closedMonths;
    private final CustomerRepository customers;
    private final PortfolioLoader portfolios;
    private final LevelRepository levelPeriods;
    private final CardService cards;
    private final Ledger ledger;
    private final Today today;

    OpeningStateImporter(
            StagingRepository staging,
            StagedOpeningRepository staged,
            ClosedMonthRepository closedMonths,
            CustomerRepository customers,
            PortfolioLoader portfolios,
            LevelRepository levelPeriods,
            CardService cards,
            Ledger ledger,
            Today today) {
        this.staging = staging;
        this.staged = staged;
        this.closedMonths = closedMonths;
        this.customers = customers;
        this.portfolios = portfolios;
        this.levelPeriods = levelPeriods;
        this.cards = cards;
        this.ledger = ledger;
        this.today = today;
    }

    void carryLevels() {
        closedMonths.lastFinished().ifPresent(staged::dateLevels);
        staging.forEachChunk("customer_id", chunk -> {
            CustomerIds ids = customers.lockGroups(chunk);
            levelPeriods.carryOver(staged.levels(chunk));
            cards.carryOver(staged.cards(chunk), today.date());
            updateCards(ids);
        });
    }

    /** Stops the cards of the levels that have just been removed. */
    void stopCards() {
        staging.forEachChunk("customer_id", chunk -> updateCards(customers.lockGroups(chunk)));
    }

    void carryPoints() {
        carryPoints(UnaryOperator.identity());
    }

    /** The ledger keeps the opening entry, and gets another that takes its points back. */
    void takePointsBack() {
        carryPoints(opening -> new Ledger.OpeningBalance(opening.unit(), opening.creditedOn(), 0));
    }

    private void carryPoints(UnaryOperator<Ledger.OpeningBalance> change) {
        staging.forEachChunk("customer_id", chunk -> {
            customers.lockGroups(chunk);
            ledger.carryOver(staged.balances(chunk).stream().map(change).toList());
        });
    }

    private void updateCards(CustomerIds ids) {
        cards.bringUpToDate(portfolios.of(ids), levelPeriods.of(ids), today.date());
    }
}
