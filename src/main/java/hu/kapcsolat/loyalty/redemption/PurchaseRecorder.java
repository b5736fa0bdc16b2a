package hu.kapcsolat.loyalty.redemption;

import static java.util.Comparator.comparing;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.scoring.Rulebook;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.time.Today;
import java.time.LocalDate;
import org.springframework.stereotype.Component;

/** Books a purchase in the ledger, and records it for billing. */
@Component
class PurchaseRecorder {

    private static final AuditAction SPENT = new AuditAction("spent");

    private final Ledger ledger;
    private final RedemptionRepository repository;
    private final AuditTrail audit;
    private final Translator translator;
    private final Today today;
    private final Rulebook rulebook;

    PurchaseRecorder(
            Ledger ledger,
            RedemptionRepository repository,
            AuditTrail audit,
            Translator translator,
            Today today,
            Rulebook rulebook) {
        this.ledger = ledger;
        this.repository = repository;
        this.audit = audit;
        this.translator = translator;
        this.today = today;
        this.rulebook = rulebook;
    }

    /** Takes the points and records the purchase. The caller holds the account's lock, and has seen that it can pay. */
    void book(Account account, CustomerId buyer, Purchase purchase, String reference, LocalDate day) {
        Contract meant = purchase.forContract();
        UnitId billedTo = meant != null && account.has(meant.unitId()) ? meant.unitId() : billedUnit(account, buyer);
        ledger.spend(account, billedTo, purchase.type() == RedemptionType.TILL, purchase.points(), day, reference);
        audit.record(SPENT, buyer, purchase.points() + " points " + reference);
        repository.add(redemption(reference, purchase, billedTo), 0);
    }

    /** Picks the unit whose bill gets the credit: a running postpaid one, of the ID that asked if it has one. */
    UnitId billedUnit(Account account, CustomerId customerId) {
        return account.units().stream()
                .min(comparing((Unit unit) ->
                                unit.isPrepaid() || unit.endedBy(today.date()) || !unit.begunBy(today.date()))
                        .thenComparing(unit -> !unit.id().customerId().equals(customerId)))
                .orElseThrow()
                .id();
    }

    private Redemption redemption(String reference, Purchase purchase, UnitId billedTo) {
        return new Redemption(
                reference,
                purchase.type(),
                billedTo,
                purchase.points(),
                rulebook.programme().worth(purchase.points()),
                purchase.offerId(),
                purchase.partnerId(),
                null,
                purchase.forContract() == null ? null : purchase.forContract().id(),
                translator.inBothLanguages(purchase.title()),
                today.date(),
                purchase.handover());
    }
}
