package hu.kapcsolat.loyalty.wallet;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.notice.NoticeService;
import hu.kapcsolat.loyalty.card.CardAuditActions;
import hu.kapcsolat.loyalty.card.CardService;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.level.LevelChange;
import hu.kapcsolat.loyalty.level.LevelRepository;
import hu.kapcsolat.loyalty.standing.AccountCard;
import hu.kapcsolat.loyalty.standing.CardFinder;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.Today;
import java.time.LocalDate;
import org.springframework.stereotype.Component;

/** What staff can do to a card that its holder cannot. */
@Component
class SanctionService {

    private final CardFinder cardFinder;
    private final CardService cards;
    private final CustomerRepository customers;
    private final LevelRepository levelPeriods;
    private final Ledger ledger;
    private final NoticeService notices;
    private final Today today;
    private final AuditTrail audit;

    SanctionService(
            CardFinder cardFinder,
            CardService cards,
            CustomerRepository customers,
            LevelRepository levelPeriods,
            Ledger ledger,
            NoticeService notices,
            Today today,
            AuditTrail audit) {
        this.cardFinder = cardFinder;
        this.cards = cards;
        this.customers = customers;
        this.levelPeriods = levelPeriods;
        this.ledger = ledger;
        this.notices = notices;
        this.today = today;
        this.audit = audit;
    }

    /** Returns the receipt's reference. A withdrawal ends the account's levels and forfeits its points. */
    String impose(CustomerId customerId, long cardId, Sanction sanction, String reason) {
        String reference = References.next('A');
        CustomerIds ids = customers.lockGroup(customerId);

        AccountCard accountCard = cardFinder.get(customerId, cardId);
        LocalDate day = today.date();
        cards.block(accountCard.card(), day);
        if (sanction != Sanction.BLOCK) {
            boolean agreed = sanction == Sanction.LEAVE;

            levelPeriods.apply(LevelChange.withdrawing(accountCard.account(), day, agreed));
            ledger.withdraw(accountCard.account(), agreed, day, reference);
            cards.bringUpToDate(ids, day);
        }

        audit.record(
                CardAuditActions.CARD_CHANGED,
                customerId,
                Names.code(sanction) + " " + accountCard.card().number() + " " + reference + ": " + reason);
        notices.notify(
                customers.findAll(ids),
                reference,
                Phrase.of("card-action.subject"),
                Phrase.of("sanction.told", sanction, accountCard.card().number().lastFour(), reason),
                "/cards");
        return reference;
    }
}
