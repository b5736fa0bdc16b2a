package hu.kapcsolat.loyalty.standing;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.loyalty.card.ActiveCards;
import hu.kapcsolat.loyalty.ledger.Balance;
import hu.kapcsolat.loyalty.ledger.Lots;
import hu.kapcsolat.loyalty.level.LevelForecast;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.platform.time.MonthRange;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where some customers stand on a day: a household for a page or a till, or a chunk for bulk work. */
public final class Standing {

    private final Portfolio portfolio;
    private final LocalDate today;
    private final Facts facts;

    /**
     * What is stored of them. A part that has not been fetched is read when it is first used.
     *
     * @param closed the months that are closed
     * @param orders the days on which standing orders were placed; null if the operator allows none
     */
    record Facts(
            Optional<MonthRange> closed,
            Supplier<LevelHistory> levels,
            Supplier<Lots> lots,
            Supplier<ActiveCards> cards,
            Supplier<LevelForecast> forecast,
            @Nullable Supplier<Map<UnitId, LocalDate>> orders) {}

    Standing(Portfolio portfolio, LocalDate today, Facts facts) {
        this.portfolio = portfolio;
        this.today = today;
        this.facts = facts;
    }

    public Portfolio portfolio() {
        return portfolio;
    }

    public LocalDate today() {
        return today;
    }

    public LevelHistory levels() {
        return facts.levels.get();
    }

    public Lots lots() {
        return facts.lots.get();
    }

    public ActiveCards activeCards() {
        return facts.cards.get();
    }

    public LevelForecast forecast() {
        return facts.forecast.get();
    }

    /** Returns what all the accounts hold together. */
    public Balance balance() {
        return lots().balance(portfolio.accounts(), today);
    }

    public AccountStanding of(Account account) {
        return new AccountStanding(account, this);
    }

    public List<AccountStanding> accounts() {
        return portfolio.accounts().stream().map(this::of).toList();
    }

    public List<AccountCard> cards() {
        return accounts().stream().flatMap(account -> account.card().stream()).toList();
    }

    Facts facts() {
        return facts;
    }
}
