package hu.kapcsolat.portal.unification;

import hu.kapcsolat.bundle.watch.BundleWatcher;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.Amendments;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.household.RegistrationRepository;
import hu.kapcsolat.customer.mail.Mail;
import hu.kapcsolat.customer.mail.Mailer;
import hu.kapcsolat.loyalty.card.CardService;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.level.LevelRepository;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.Today;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Registers at once, all or nothing. */
@Component
class UnificationService {
    private final CustomerRepository customers;
    private final PortfolioLoader portfolios;
    private final RegistrationRepository registrations;
    private final DeclarationRepository declarations;
    private final LevelRepository levelSpells;
    private final CardService cards;
    private final Mailer mailer;
    private final BundleWatcher watch;
    private final Today today;
    private final Clock clock;
    private final TransactionRunner transactions;
    private final Ledger ledger;
    private final AuditTrail audit;
    private final Amendments amendments;

    UnificationService(
            CustomerRepository customers,
            PortfolioLoader portfolios,
            RegistrationRepository registrations,
            DeclarationRepository declarations,
            LevelRepository levelSpells,
            CardService cards,
            Mailer mailer,
            BundleWatcher watch,
            Today today,
            Clock clock,
            TransactionRunner transactions,
            Ledger ledger,
            AuditTrail audit,
            Amendments amendments) {
        this.customers = customers;
        this.portfolios = portfolios;
        this.registrations = registrations;
        this.declarations = declarations;
        this.levelSpells = levelSpells;
        this.cards = cards;
        this.mailer = mailer;
        this.watch = watch;
        this.today = today;
        this.clock = clock;
        this.transactions = transactions;
        this.ledger = ledger;
        this.audit = audit;
        this.amendments = amendments;
    }

    /** Why the two cannot be handled as one, if they cannot. An ID that registers alone is both of them. */
    static Optional<Phrase> objection(Customer own, Customer other) {
        if (own.framework() || other.framework()) {
            return Optional.of(Phrase.of("unify.error.framework"));
        }
        if (own.isUnified() && Objects.equals(own.groupId(), other.groupId())) {
            return Optional.of(Phrase.of("unify.error.already"));
        }
        return own.equals(other) || own.isSamePersonAs(other)
                ? Optional.empty()
                : Optional.of(Phrase.of("unify.error.other-person"));
    }

    /** Checks again under the lock, since a feed may have changed the customers. A repeat does nothing more. */
    Optional<Phrase> register(String customerId, UnificationProposal proposal, String cardAddress, String wording) {
        return transactions.write(() -> {
            List<String> ids = customers.lockGroups(proposal.allIds(customerId));
            if (declarations
                    .findByReferenceAndCustomerIdIn(proposal.reference(), ids)
                    .isPresent()) {
                return Optional.empty();
            }
            Customer own = customers.one(customerId);
            List<Customer> others = proposal.provedIds().isEmpty() ? List.of(own) : customers.all(proposal.provedIds());
            Optional<Phrase> objection = others.stream()
                    .flatMap(other -> objection(own, other).stream())
                    .findFirst();
            if (objection.isEmpty()) {
                LocalDate day = today.date();
                registrations.apply(proposal.registrations(customerId, day));
                amendments.setCardAddress(ids, cardAddress);
                Portfolio joined = portfolios.of(ids);
                ledger.repay(joined, day, day);
                cards.bringUpToDate(joined, levelSpells.of(ids), day);
                declarations.save(new Declaration(
                        null,
                        proposal.reference(),
                        customerId,
                        String.join("|", ids),
                        day,
                        Columns.now(clock),
                        wording,
                        cardAddress));
                mailer.send(joined.customers().stream()
                        .map(customer -> Mail.of(customer, Phrase.of("mail.unified", proposal.reference(), wording)))
                        .toList());
                ids.forEach(id -> audit.record(AuditAction.UNIFIED, id, proposal.reference()));
                watch.lookSoonAt(ids);
            }
            return objection;
        });
    }
}
