package hu.kapcsolat.loyalty.card;

import hu.kapcsolat.customer.directory.ConfirmedFormRepository;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.notice.NoticeService;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.level.LevelChange;
import hu.kapcsolat.loyalty.level.LevelRepository;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.time.Today;
import java.time.LocalDate;
import org.springframework.stereotype.Component;

/** What staff can do to a card against its holder's wish. */
@Component
class SanctionService {

    private final CardFinder cardFinder;
    private final CardService cards;
    private final CustomerRepository customers;
    private final PortfolioLoader portfolios;
    private final LevelRepository levelPeriods;
    private final Ledger ledger;
    private final ConfirmedFormRepository confirmations;
    private final NoticeService notices;
    private final Today today;
    private final AuditTrail audit;
    private final TransactionRunner transactions;

    SanctionService(
            CardFinder cardFinder,
            CardService cards,
            CustomerRepository customers,
            PortfolioLoader portfolios,
            LevelRepository levelPeriods,
            Ledger ledger,
            ConfirmedFormRepository confirmations,
            NoticeService notices,
            Today today,
            AuditTrail audit,
            TransactionRunner transactions) {
        this.cardFinder = cardFinder;
        this.cards = cards;
        this.customers = customers;
        this.portfolios = portfolios;
        this.levelPeriods = levelPeriods;
        this.ledger = ledger;
        this.confirmations = confirmations;
        this.notices = notices;
        this.today = today;
        this.audit = audit;
        this.transactions = transactions;
    }

    /** A withdrawal ends the account's levels and forfeits its points. */
    void impose(CustomerId customerId, long cardId, Sanction sanction, String reason, String reference) {
        transactions.run(() -> {
            CustomerIds ids = customers.lockGroup(customerId);
            if (confirmations.exists(ids, reference)) {
                return;
            }
            AccountCard accountCard = cardFinder.get(customerId, cardId);
            LocalDate day = today.date();
            cards.block(accountCard.card(), day);
            if (sanction == Sanction.WITHDRAW) {

                levelPeriods.apply(LevelChange.withdrawing(accountCard.account(), day));
                ledger.withdraw(accountCard.account(), day, reference);
                cards.bringUpToDate(portfolios.of(ids), levelPeriods.of(ids), day);
            }
            confirmations.add(customerId, reference);
            audit.record(
                    CardAuditActions.CARD_CHANGED,
                    customerId,
                    Names.code(sanction) + " " + accountCard.card().number() + " " + reference + ": " + reason);
            notices.notify(
                    customers.findAll(ids),
                    reference,
                    Phrase.of("card-action.subject"),
                    Phrase.of(
                            "sanction.told",
                            sanction,
                            accountCard.card().number().lastFour(),
                            reason),
                    "/cards");
        });
    }
}
