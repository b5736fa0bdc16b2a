package hu.kapcsolat.card;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import hu.kapcsolat.customer.Account;
import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.customer.UnitId;
import hu.kapcsolat.level.Level;
import hu.kapcsolat.level.Levels;
import hu.kapcsolat.level.Spending;
import hu.kapcsolat.programme.Programme;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Issues, renews and stops cards. Callers hold the locks of the customer IDs concerned. */
@Component
public class Cards {
    /** Renewing a month early leaves the next close as a spare before the card runs out. */
    private static final int RENEWAL_LEAD_MONTHS = 1;

    private final CardRepository repository;
    private final int termMonths;

    Cards(CardRepository repository, Programme programme) {
        this.repository = repository;
        this.termMonths = programme.cardMonths();
    }

    /** A card that an earlier system issued. What it does not say is made up as for a new card. */
    public record CarriedCard(
            UnitId unit,
            Level level,
            @Nullable CardNumber number,
            @Nullable YearMonth expires) {}

    public Wallet of(Collection<String> customerIds) {
        return new Wallet(repository.live(customerIds));
    }

    /** Gives each account the card it is due from the day on, and renews one that is running out. */
    public void bringUpToDate(Portfolio portfolio, Levels levels, LocalDate day) {
        Wallet wallet = of(portfolio.customerIds());
        List<Card> stopped = new ArrayList<>();
        List<CardRepository.NewCard> issued = new ArrayList<>();
        Map<Long, YearMonth> renewed = new HashMap<>();
        YearMonth month = YearMonth.from(day);
        for (Account account : portfolio.accounts()) {
            Wallet.Change change = wallet.changeFor(account, levels);
            stopped.addAll(change.stopped());
            if (change.issued() != null) {
                issued.add(new CardRepository.NewCard(account.lead().id(), change.issued(), null, termFrom(month)));
            }
            Card kept = change.kept();
            if (kept != null
                    && !kept.expires().isAfter(month.plusMonths(RENEWAL_LEAD_MONTHS))
                    && Spending.of(account, levels, day).isAllowed()) {
                renewed.put(
                        kept.id(),
                        termFrom(Collections.max(List.of(month, kept.expires().plusMonths(1)))));
            }
        }
        repository.stop(stopped, day);
        repository.issue(issued, day);
        repository.extend(renewed);
    }

    /** Puts the cards in place of any that their units were given by an earlier import. */
    public void carryOver(List<CarriedCard> cards, LocalDate today) {
        if (cards.isEmpty()) {
            return;
        }
        Set<UnitId> units = cards.stream().map(CarriedCard::unit).collect(toSet());
        repository.stop(
                repository.live(units.stream().map(UnitId::customerId).toList()).stream()
                        .filter(card -> units.contains(card.unit()) && card.kind() != CardKind.PREMIUM)
                        .toList(),
                today);
        repository.issue(
                cards.stream()
                        .map(card -> new CardRepository.NewCard(
                                card.unit(),
                                CardKind.of(card.level()),
                                card.number(),
                                requireNonNullElse(card.expires(), termFrom(YearMonth.from(today)))))
                        .toList(),
                today);
    }

    private YearMonth termFrom(YearMonth firstMonth) {
        return firstMonth.plusMonths(termMonths - 1L);
    }
}
