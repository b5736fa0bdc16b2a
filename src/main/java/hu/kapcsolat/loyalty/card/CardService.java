package hu.kapcsolat.loyalty.card;

import static hu.kapcsolat.customer.directory.CustomerIds.toCustomerIds;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.level.LevelRepository;
import hu.kapcsolat.loyalty.level.SpendingEligibility;
import hu.kapcsolat.loyalty.scoring.Rulebook;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Issues, renews, blocks and stops cards.
 *
 * <p>An account has one live card while any of its units holds a level. When the type that it is due changes, the card
 * is stopped and a new one issued. A card is renewed under its own number before it runs out, unless a hold makes that
 * wait. A blocked card stays live, and useless, until it is replaced. Callers must hold the locks of the customer IDs
 * concerned.
 */
@Component
public class CardService {
    /** Renewing a month early leaves time for the plastic to arrive. */
    private static final int RENEWAL_LEAD_MONTHS = 1;

    private final CardRepository repository;
    private final CardOrderRepository orders;
    private final CardIssuer issuer;
    private final PortfolioLoader portfolios;
    private final LevelRepository levelPeriods;
    private final CardSuperseder superseder;
    private final Rulebook rulebook;

    CardService(
            CardRepository repository,
            CardOrderRepository orders,
            CardIssuer issuer,
            PortfolioLoader portfolios,
            LevelRepository levelPeriods,
            CardSuperseder superseder,
            Rulebook rulebook) {
        this.repository = repository;
        this.orders = orders;
        this.issuer = issuer;
        this.portfolios = portfolios;
        this.levelPeriods = levelPeriods;
        this.superseder = superseder;
        this.rulebook = rulebook;
    }

    /** A card that an earlier system issued. What it does not say is made up as for a new card. */
    public record CarriedCard(
            UnitId unit,
            Level level,
            @Nullable CardNumber number,
            @Nullable YearMonth expires) {}

    public ActiveCards of(CustomerIds customerIds) {
        return new ActiveCards(repository.live(customerIds));
    }

    /** Returns those of the customer IDs that have a card to renew. */
    public CustomerIds runningOut(CustomerIds customerIds, LocalDate day) {
        return repository.live(customerIds).stream()
                .filter(card -> isRunningOut(card, day))
                .map(card -> card.unit().customerId())
                .collect(toCustomerIds());
    }

    public void bringUpToDate(CustomerIds ids, LocalDate day) {
        bringUpToDate(portfolios.of(ids), levelPeriods.of(ids), day);
    }

    public LocalDate plasticDueOn(LocalDate orderedOn) {
        return issuer.plasticDueOn(orderedOn);
    }

    /** Gives each account the card it is due from the day on, and renews one that is running out. */
    public void bringUpToDate(Portfolio portfolio, LevelHistory levels, LocalDate day) {
        ActiveCards activeCards = of(portfolio.customerIds());
        List<Card> stopped = new ArrayList<>();
        Map<Card, CardType> superseded = new LinkedHashMap<>();
        List<CardIssuer.Blank> issued = new ArrayList<>();
        Map<Card, YearMonth> renewed = new HashMap<>();
        YearMonth month = YearMonth.from(day);
        for (Account account : portfolio.accounts()) {
            CardUpdate change = activeCards.changeFor(account, levels);
            CardType type = change.issued();
            for (Card old : change.stopped()) {
                if (CardSuperseder.worksOn(old, type)) {
                    superseded.put(old, requireNonNull(type));
                } else {
                    stopped.add(old);
                }
            }
            if (type != null) {
                account.cardHolder()
                        .ifPresent(holder ->
                                issued.add(new CardIssuer.Blank(holder.id(), type, termFrom(month), type.isPosted())));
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
        superseder.supersede(superseded, portfolio, day);
        orders.withdraw(superseded.keySet());
        issuer.issue(issued, CardOrderReason.NEW, day);
        repository.extend(renewed);
        orders.withdraw(renewed.keySet());
        issuer.orderPlastic(renewed.keySet().stream().map(Card::number).toList(), CardOrderReason.RENEWAL, day);
    }

    /**
     * Puts the cards in place of any that their units were given by an earlier import. A blocked or replaced one stays
     * dead, and a row that names no number keeps the unit's card if that is of its level.
     */
    public void carryOver(List<CarriedCard> fed, LocalDate today) {
        CustomerIds customerIds =
                fed.stream().map(card -> card.unit().customerId()).collect(toCustomerIds());
        Set<String> dead = repository.blockedNumbers(customerIds);
        Map<UnitId, List<Card>> earlier = repository.live(customerIds).stream()
                .filter(card -> card.type() != CardType.PREMIUM)
                .collect(groupingBy(Card::unit));
        List<CarriedCard> cards = new ArrayList<>();
        List<Card> replaced = new ArrayList<>();
        Map<Card, YearMonth> redated = new HashMap<>();
        for (CarriedCard card : fed) {
            List<Card> own = earlier.getOrDefault(card.unit(), List.of());
            Optional<Card> kept = own.stream()
                    .filter(live -> card.number() == null && live.type() == CardType.of(card.level()))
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
        issueCarried(cards, today);
    }

    /** Stops all the cards of these customers, as when somebody who knows their numbers has left the account. */
    public void stopAll(CustomerIds customerIds, LocalDate day) {
        stop(repository.live(customerIds), day);
    }

    public void block(Card card, LocalDate today) {
        repository.block(card, today);
        repository.endFormer(List.of(card));
        orders.withdraw(List.of(card));
    }

    /** Once a card has paid at a till it is in its holder's hands, and those that it replaced stop. */
    public void markUsed(Card card) {
        repository.endFormer(List.of(card));
    }

    /** Blocks and stops the card, and gives the account a new number with its default PIN. */
    public void replace(Card card, LocalDate today) {
        repository.block(card, today);
        stop(List.of(card), today);
        CardIssuer.Blank next =
                new CardIssuer.Blank(card.unit(), card.type(), termFrom(YearMonth.from(today)), card.plastic());
        issuer.issue(List.of(next), CardOrderReason.REPLACEMENT, today);
    }

    public void makePlastic(Card card, LocalDate today) {
        repository.makePlastic(card);
        issuer.orderPlastic(List.of(card.number()), CardOrderReason.REQUESTED, today);
    }

    /** A card that comes with its number is in its holder's hands already, so no plastic is ordered for it. */
    private void issueCarried(List<CarriedCard> cards, LocalDate today) {
        List<CardRepository.NewCard> numbered = new ArrayList<>();
        List<CardIssuer.Blank> blanks = new ArrayList<>();
        for (CarriedCard card : cards) {
            CardType type = CardType.of(card.level());
            CardIssuer.Blank blank = new CardIssuer.Blank(
                    card.unit(),
                    type,
                    requireNonNullElse(card.expires(), termFrom(YearMonth.from(today))),
                    type.isPosted());
            if (card.number() == null) {
                blanks.add(blank);
            } else {
                numbered.add(blank.numbered(card.number()));
            }
        }
        repository.addOrRevive(numbered, today);
        issuer.issue(blanks, CardOrderReason.NEW, today);
    }

    private void stop(List<Card> cards, LocalDate day) {
        repository.stop(cards, day);
        repository.endFormer(cards);
        orders.withdraw(cards);
    }

    private static boolean isRunningOut(Card card, LocalDate day) {
        return !card.blocked() && !card.expires().isAfter(YearMonth.from(day).plusMonths(RENEWAL_LEAD_MONTHS));
    }

    private YearMonth termFrom(YearMonth firstMonth) {
        return firstMonth.plusMonths(rulebook.programme().cardMonths() - 1L);
    }
}
