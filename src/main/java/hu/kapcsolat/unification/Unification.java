package hu.kapcsolat.unification;

import hu.kapcsolat.audit.Action;
import hu.kapcsolat.audit.Audit;
import hu.kapcsolat.bundle.BundleWatch;
import hu.kapcsolat.card.Cards;
import hu.kapcsolat.customer.Amendments;
import hu.kapcsolat.customer.Customer;
import hu.kapcsolat.customer.Customers;
import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.customer.Portfolios;
import hu.kapcsolat.customer.Registrations;
import hu.kapcsolat.ledger.Ledger;
import hu.kapcsolat.level.LevelSpells;
import hu.kapcsolat.notification.Mailer;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.Today;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.Transactions;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Registers at once, all or nothing. */
@Component
class Unification {
    private final Customers customers;
    private final Portfolios portfolios;
    private final Registrations registrations;
    private final Declarations declarations;
    private final LevelSpells levelSpells;
    private final Cards cards;
    private final Mailer mailer;
    private final BundleWatch watch;
    private final Today today;
    private final Clock clock;
    private final Transactions transactions;
    private final Ledger ledger;
    private final Audit audit;
    private final Amendments amendments;

    Unification(
            Customers customers,
            Portfolios portfolios,
            Registrations registrations,
            Declarations declarations,
            LevelSpells levelSpells,
            Cards cards,
            Mailer mailer,
            BundleWatch watch,
            Today today,
            Clock clock,
            Transactions transactions,
            Ledger ledger,
            Audit audit,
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
    Optional<Phrase> register(String customerId, Proposal proposal, String cardAddress, String wording) {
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
                        .map(customer ->
                                Mailer.Mail.of(customer, Phrase.of("mail.unified", proposal.reference(), wording)))
                        .toList());
                ids.forEach(id -> audit.record(Action.UNIFIED, id, proposal.reference()));
                watch.lookSoonAt(ids);
            }
            return objection;
        });
    }
}
