package hu.kapcsolat.portal.unification;

import static java.util.stream.Collectors.joining;

import hu.kapcsolat.bundle.watch.BundleWatcher;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.household.Registration;
import hu.kapcsolat.customer.household.RegistrationService;
import hu.kapcsolat.customer.messaging.Message;
import hu.kapcsolat.customer.messaging.Messenger;
import hu.kapcsolat.loyalty.card.CardService;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.ledger.RepairQueueRepository;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.portal.legal.LegalTexts;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Registers customer IDs for unified handling, at once and all or nothing. */
@Component
class UnificationService {
    private final CustomerRepository customers;
    private final PortfolioLoader portfolios;
    private final RegistrationService registrations;
    private final DeclarationRepository declarations;
    private final CardService cards;
    private final Messenger messenger;
    private final BundleWatcher watch;
    private final Today today;
    private final TransactionRunner transactions;
    private final Ledger ledger;
    private final AuditTrail audit;
    private final ClosedMonthRepository closedMonths;
    private final RepairQueueRepository repairs;
    private final LegalTexts legal;

    UnificationService(
            CustomerRepository customers,
            PortfolioLoader portfolios,
            RegistrationService registrations,
            DeclarationRepository declarations,
            CardService cards,
            Messenger messenger,
            BundleWatcher watch,
            Today today,
            TransactionRunner transactions,
            Ledger ledger,
            AuditTrail audit,
            ClosedMonthRepository closedMonths,
            RepairQueueRepository repairs,
            LegalTexts legal) {
        this.closedMonths = closedMonths;
        this.customers = customers;
        this.portfolios = portfolios;
        this.registrations = registrations;
        this.declarations = declarations;
        this.cards = cards;
        this.messenger = messenger;
        this.watch = watch;
        this.today = today;
        this.transactions = transactions;
        this.ledger = ledger;
        this.audit = audit;
        this.repairs = repairs;
        this.legal = legal;
    }

    /** Returns why the two cannot be handled as one, if they cannot. An ID that registers alone is both of them. */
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

    /** Checks again under the lock, since a feed may have changed the customers.  */
    Optional<Phrase> register(CustomerId customerId, UnificationProposal proposal, String cardAddress, String wording) {
        return transactions.write(() -> {
            CustomerIds ids = customers.lockGroups(proposal.allIds(customerId));

            Customer own = customers.get(customerId);
            List<Customer> others = proposal.provedIds().isEmpty()
                    ? List.of(own)
                    : customers.findAll(CustomerIds.of(proposal.provedIds()));
            Optional<Phrase> objection = others.stream()
                    .flatMap(other -> objection(own, other).stream())
                    .findFirst();
            if (objection.isEmpty()) {
                LocalDate day = today.date();
                List<Registration> declared = proposal.registrations(customerId, day);
                registrations.register(declared, ids, cardAddress);

                Portfolio joined = portfolios.of(ids);
                ledger.unify(joined, declared, day);
                // A close that is under way may have done some of these IDs and not the others.
                closedMonths.unfinished().ifPresent(close -> repairs.add(joined));
                cards.bringUpToDate(ids, day);
                declarations.save(new Declaration(
                        null,
                        proposal.reference(),
                        customerId,
                        ids.stream().map(CustomerId::value).collect(joining("|")),
                        day,
                        Columns.utc(today.now()),
                        wording,
                        cardAddress,
                        legal.keepTerms().orElse(null)));
                messenger.send(joined.customers().stream()
                        .map(customer -> Message.of(
                                customer,
                                Phrase.of("mail.unified", proposal.reference(), wording),
                                "/unify/done/" + proposal.reference()))
                        .toList());
                ids.forEach(id -> audit.record(UnificationAuditActions.UNIFIED, id, proposal.reference()));
                watch.scheduleCheck(ids);
            }
            return objection;
        });
    }
}
