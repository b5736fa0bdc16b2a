package hu.kapcsolat.loyalty.card;

import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.notice.NoticeService;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.level.LevelChange;
import hu.kapcsolat.loyalty.level.LevelChangeReason;
import hu.kapcsolat.loyalty.level.LevelRepository;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.time.Today;
import java.time.LocalDate;
import java.util.List;
import org.springframework.stereotype.Component;

/** What staff can do to a card against its holder's wish. */
@Component
class SanctionService {

    private final CardFinder heldCards;
    private final CardService cards;
    private final CustomerRepository customers;
    private final PortfolioLoader portfolios;
    private final LevelRepository levelSpells;
    private final Ledger ledger;
    private final NoticeService notices;
    private final Today today;
    private final AuditTrail audit;
    private final TransactionRunner transactions;

    SanctionService(
            CardFinder heldCards,
            CardService cards,
            CustomerRepository customers,
            PortfolioLoader portfolios,
            LevelRepository levelSpells,
            Ledger ledger,
            NoticeService notices,
            Today today,
            AuditTrail audit,
            TransactionRunner transactions) {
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
            AccountCard held = heldCards.one(customerId, cardId);
            LocalDate day = today.date();
            cards.block(held.card(), day);
            if (sanction == Sanction.WITHDRAW) {
                levelSpells.apply(held.account().units().stream()
                        .map(unit -> new LevelChange(
                                unit.id(), Level.NONE, day.plusDays(1), today.month(), LevelChangeReason.WITHDRAWN))
                        .toList());
                ledger.forfeitOn(held.account(), day);
                cards.bringUpToDate(portfolios.of(ids), levelSpells.of(ids), day);
            }
            audit.record(
                    AuditAction.CARD_CHANGED,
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
