package hu.kapcsolat.loyalty.card;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.level.SpendingEligibility;
import hu.kapcsolat.loyalty.programme.Programme;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Issues, renews, blocks and stops cards. Callers hold the locks of the customer IDs concerned. */
@Component
public class CardService {
    /** Renewing a month early leaves time for the plastic to arrive. */
    private static final int RENEWAL_LEAD_MONTHS = 1;

    private final CardRepository repository;
    private final CardOrderRepository orders;
    private final int termMonths;

    CardService(CardRepository repository, CardOrderRepository orders, Programme programme) {
        this.repository = repository;
        this.orders = orders;
        this.termMonths = programme.cardMonths();
    }

    /** A card that an earlier system issued. What it does not say is made up as for a new card. */
    public record CarriedCard(
            UnitId unit,
            Level level,
            @Nullable CardNumber number,
            @Nullable YearMonth expires) {}

    public ActiveCards of(Collection<String> customerIds) {
        return new ActiveCards(repository.live(customerIds));
    }

    /** Those of the customer IDs that have a card to renew. */
    public List<String> runningOut(Collection<String> customerIds, LocalDate day) {
        return repository.live(customerIds).stream()
                .filter(card -> isRunningOut(card, day))
                .map(card -> card.unit().customerId())
                .toList();
    }

    /** Gives each account the card it is due from the day on, and renews one that is running out. */
    public void bringUpToDate(Portfolio portfolio, LevelHistory levels, LocalDate day) {
        ActiveCards wallet = of(portfolio.customerIds());
        List<Card> stopped = new ArrayList<>();
        List<CardRepository.NewCard> issued = new ArrayList<>();
        Map<Card, YearMonth> renewed = new HashMap<>();
        YearMonth month = YearMonth.from(day);
        for (Account account : portfolio.accounts()) {
            CardUpdate change = wallet.changeFor(account, levels);
            stopped.addAll(change.stopped());
            CardType kind = change.issued();
            if (kind != null) {
                issued.add(
                        new CardRepository.NewCard(account.lead().id(), kind, null, termFrom(month), kind.isPosted()));
            }
            Card kept = change.kept();
            if (kept != null
                    && isRunningOut(kept, day)
                    && SpendingEligibility.of(account, levels, day).isAllowed()) {
                renewed.put(
                        kept,
                        termFrom(Collections.max(List.of(month, kept.expires().plusMonths(1)))));
            }
        }
        stop(stopped, day);
        orders.place(repository.issue(issued, day), CardOrderReason.NEW, day);
        repository.extend(renewed);
        orders.withdraw(renewed.keySet());
        orders.place(
                renewed.keySet().stream().map(card -> card.number().digits()).toList(), CardOrderReason.RENEWAL, day);
    }

    /**
     * Puts the cards in place of any that their units were given by an earlier import. A blocked or replaced one stays
     * dead, and a row that names no number keeps the unit's card if that is of its level.
     */
    public void carryOver(List<CarriedCard> fed, LocalDate today) {
        List<String> customerIds =
                fed.stream().map(card -> card.unit().customerId()).toList();
        Set<String> dead = repository.blockedNumbers(customerIds);
        Map<UnitId, List<Card>> earlier = repository.live(customerIds).stream()
                .filter(card -> card.kind() != CardType.PREMIUM)
                .collect(groupingBy(Card::unit));
        List<CarriedCard> cards = new ArrayList<>();
        List<Card> replaced = new ArrayList<>();
        Map<Card, YearMonth> redated = new HashMap<>();
        for (CarriedCard card : fed) {
            List<Card> own = earlier.getOrDefault(card.unit(), List.of());
            Optional<Card> kept = own.stream()
                    .filter(live -> card.number() == null && live.kind() == CardType.of(card.level()))
                    .findFirst();
            if (kept.isPresent()) {
                redated.put(
                        kept.get(),
                        requireNonNullElse(card.expires(), kept.get().expires()));
            } else if (card.number() == null || !dead.contains(card.number().digits())) {
                cards.add(card);
                replaced.addAll(own);
            }
        }
        repository.extend(redated);
        stop(replaced, today);
        List<CardRepository.NewCard> carried = cards.stream()
                .map(card -> new CardRepository.NewCard(
                        card.unit(),
                        CardType.of(card.level()),
                        card.number(),
                        requireNonNullElse(card.expires(), termFrom(YearMonth.from(today))),
                        CardType.of(card.level()).isPosted()))
                .toList();
        orders.place(repository.issue(carried, today), CardOrderReason.NEW, today);
    }

    void block(Card card, LocalDate today) {
        repository.block(card, today);
        orders.withdraw(List.of(card));
    }

    /** A new number and default PIN on the same account. */
    void replace(Card card, LocalDate today) {
        repository.block(card, today);
        stop(List.of(card), today);
        CardRepository.NewCard next = new CardRepository.NewCard(
                card.unit(), card.kind(), null, termFrom(YearMonth.from(today)), card.plastic());
        orders.place(repository.issue(List.of(next), today), CardOrderReason.REPLACEMENT, today);
    }

    void makePlastic(Card card, LocalDate today) {
        repository.makePlastic(card);
        orders.place(List.of(card.number().digits()), CardOrderReason.REQUESTED, today);
    }

    private void stop(List<Card> cards, LocalDate day) {
        repository.stop(cards, day);
        orders.withdraw(cards);
    }

    private static boolean isRunningOut(Card card, LocalDate day) {
        return !card.blocked() && !card.expires().isAfter(YearMonth.from(day).plusMonths(RENEWAL_LEAD_MONTHS));
    }

    private YearMonth termFrom(YearMonth firstMonth) {
        return firstMonth.plusMonths(termMonths - 1L);
    }
}
