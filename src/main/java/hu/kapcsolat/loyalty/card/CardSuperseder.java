package hu.kapcsolat.loyalty.card;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.notice.NoticeService;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.Today;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Lets a card that a change of level replaces work on, because the new plastic takes weeks to come. */
@Component
class CardSuperseder {
    private static final int DAYS = 90;

    private final CardRepository cards;
    private final NoticeService notices;
    private final Today today;

    CardSuperseder(CardRepository cards, NoticeService notices, Today today) {
        this.cards = cards;
        this.notices = notices;
        this.today = today;
    }

    /** A card that is blocked, or that a joint card takes over from, stops at once. */
    static boolean worksOn(Card old, @Nullable CardType next) {
        return next != null && next != CardType.PREMIUM && old.type() != CardType.PREMIUM && !old.blocked();
    }

    /** Takes each old card with the type of its successor, and tells the holders. */
    void supersede(Map<Card, CardType> replaced, Portfolio portfolio, LocalDate day) {
        List<FormerCard> former = replaced.keySet().stream()
                .map(card -> new FormerCard(card, Collections.min(List.of(day.plusDays(DAYS - 1L), card.lastDay()))))
                .toList();
        cards.supersede(former, day);
        notices.notifyEach(former.stream()
                .filter(one -> !one.worksThrough().isBefore(today.date()))
                .map(one -> new NoticeService.Draft(
                        List.of(portfolio.customer(one.card().unit().customerId())),
                        References.next('N'),
                        Phrase.of("card-action.subject"),
                        Phrase.of(
                                "cards.superseded",
                                portfolio.accountOf(one.card().unit()).label(),
                                requireNonNull(replaced.get(one.card())).label(),
                                one.card().number().lastFour(),
                                one.worksThrough()),
                        "/cards"))
                .toList());
    }
}
