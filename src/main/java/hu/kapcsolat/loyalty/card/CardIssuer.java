package hu.kapcsolat.loyalty.card;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.loyalty.scoring.Rulebook;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Gives new cards their numbers, and orders the plastic ones from the card maker. */
@Component
class CardIssuer {

    private final CardRepository cards;
    private final CardOrderRepository orders;
    private final Rulebook rulebook;

    CardIssuer(CardRepository cards, CardOrderRepository orders, Rulebook rulebook) {
        this.cards = cards;
        this.orders = orders;
        this.rulebook = rulebook;
    }

    /** A card that has no number yet. */
    record Blank(UnitId unit, CardType type, YearMonth expires, boolean plastic) {

        CardRepository.NewCard numbered(CardNumber number) {
            return new CardRepository.NewCard(unit, type, number, expires, plastic);
        }
    }

    void issue(List<Blank> blanks, CardOrderReason reason, LocalDate day) {
        Set<CardNumber> numbers = unusedNumbers(blanks.size());
        Iterator<CardNumber> next = numbers.iterator();
        cards.add(blanks.stream().map(blank -> blank.numbered(next.next())).toList(), day);
        orderPlastic(numbers, reason, day);
    }

    /** Orders those of the cards that are plastic. */
    void orderPlastic(Collection<CardNumber> numbers, CardOrderReason reason, LocalDate day) {
        orders.add(numbers.stream().map(CardNumber::digits).toList(), reason, day, plasticDueOn(day));
    }

    LocalDate plasticDueOn(LocalDate orderedOn) {
        return orderedOn.plusDays(rulebook.programme().plasticDays());
    }

    /** Among millions of random numbers a repeat is to be expected, so each is looked up. */
    private Set<CardNumber> unusedNumbers(int count) {
        Set<CardNumber> numbers = new HashSet<>();
        while (numbers.size() < count) {
            Stream.generate(CardNumber::random)
                    .limit(count - (long) numbers.size())
                    .forEach(numbers::add);
            cards.findTaken(numbers).forEach(numbers::remove);
        }
        return numbers;
    }
}
