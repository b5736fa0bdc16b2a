package hu.kapcsolat.card;

import hu.kapcsolat.audit.Action;
import hu.kapcsolat.audit.Audit;
import hu.kapcsolat.customer.Customers;
import hu.kapcsolat.customer.Portfolios;
import hu.kapcsolat.ledger.Ledger;
import hu.kapcsolat.level.Level;
import hu.kapcsolat.level.LevelCause;
import hu.kapcsolat.level.LevelChange;
import hu.kapcsolat.level.LevelSpells;
import hu.kapcsolat.notification.Notices;
import hu.kapcsolat.platform.Names;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.Today;
import hu.kapcsolat.platform.database.Transactions;
import java.time.LocalDate;
import java.util.List;
import org.springframework.stereotype.Component;

/** What staff can do to a card against its holder's wish. */
@Component
class Sanctions {
    enum Sanction {
        BLOCK,
        WITHDRAW
    }

    private final HeldCards heldCards;
    private final Cards cards;
    private final Customers customers;
    private final Portfolios portfolios;
    private final LevelSpells levelSpells;
    private final Ledger ledger;
    private final Notices notices;
    private final Today today;
    private final Audit audit;
    private final Transactions transactions;

    Sanctions(
            HeldCards heldCards,
            Cards cards,
            Customers customers,
            Portfolios portfolios,
            LevelSpells levelSpells,
            Ledger ledger,
            Notices notices,
            Today today,
            Audit audit,
            Transactions transactions) {
        this.heldCards = heldCards;
        this.cards = cards;
        this.customers = customers;
        this.portfolios = portfolios;
        this.levelSpells = levelSpells;
        this.ledger = ledger;
        this.notices = notices;
        this.today = today;
        this.audit = audit;
        this.transactions = transactions;
    }

    /** A withdrawal ends the account's levels and forfeits its points. */
    void impose(String customerId, long cardId, Sanction sanction, String reason, String reference) {
        transactions.run(() -> {
            List<String> ids = customers.lockGroup(customerId);
            if (notices.has(customerId, reference)) {
                return;
            }
            HeldCard held = heldCards.one(customerId, cardId);
            LocalDate day = today.date();
            cards.block(held.card(), day);
            if (sanction == Sanction.WITHDRAW) {
                levelSpells.apply(held.account().units().stream()
                        .map(unit -> new LevelChange(
                                unit.id(), Level.NONE, day.plusDays(1), today.month(), LevelCause.WITHDRAWN))
                        .toList());
                ledger.forfeitOn(held.account(), day);
                cards.bringUpToDate(portfolios.of(ids), levelSpells.of(ids), day);
            }
            audit.record(
                    Action.CARD_CHANGED,
                    customerId,
                    Names.code(sanction) + " " + held.card().number() + " " + reference + ": " + reason);
            notices.tell(
                    customers.all(ids),
                    reference,
                    Phrase.of("deed.subject"),
                    Phrase.of("sanction.told", sanction, held.card().number().lastFour(), reason));
        });
    }
}
