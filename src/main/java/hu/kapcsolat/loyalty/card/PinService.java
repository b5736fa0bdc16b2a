package hu.kapcsolat.loyalty.card;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.messaging.Messenger;
import hu.kapcsolat.identity.secret.AddressLimiter;
import hu.kapcsolat.identity.secret.SecretHasher;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.concurrent.StripedLock;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.ratelimit.AttemptLimit;
import hu.kapcsolat.platform.ratelimit.AttemptLimiter;
import java.util.List;
import org.springframework.stereotype.Component;

/** Checks and sets card PINs. */
@Component
public class PinService {
    private static final AttemptLimit WRONG_PINS = AttemptLimit.of("pin", 5);

    private final StripedLock locks = new StripedLock();
    private final CardRepository repository;
    private final SecretHasher hasher;
    private final AttemptLimiter attempts;
    private final Messenger messenger;
    private final TransactionRunner transactions;
    private final AddressLimiter addressLimiter;
    private final AuditTrail audit;

    PinService(
            CardRepository repository,
            SecretHasher hasher,
            AttemptLimiter attempts,
            Messenger messenger,
            TransactionRunner transactions,
            AddressLimiter addressLimiter,
            AuditTrail audit) {
        this.repository = repository;
        this.hasher = hasher;
        this.attempts = attempts;
        this.messenger = messenger;
        this.transactions = transactions;
        this.addressLimiter = addressLimiter;
        this.audit = audit;
    }

    /** Checks one PIN at a time for each card. Otherwise right PINs that arrive together would use up its tries. */
    public PinCheckResult check(Card card, String pin) {
        return locks.withLock(subject(card), () -> countAndCheck(card, pin));
    }

    private PinCheckResult countAndCheck(Card card, String pin) {
        if (addressLimiter.claim().isPresent()) {
            return PinCheckResult.BARRED;
        }
        if (attempts.claim(WRONG_PINS, subject(card)).isPresent()) {
            return PinCheckResult.LOCKED;
        }
        boolean right = repository
                .pinHash(card)
                .map(hash -> attempts.check(WRONG_PINS, subject(card), () -> hasher.matches(subject(card), pin, hash)))
                .orElseGet(() -> pin.equals(card.number().defaultPin()));
        if (right) {
            attempts.clear(WRONG_PINS, subject(card));
            addressLimiter.forgive();
            return PinCheckResult.RIGHT;
        }
        audit.record(
                CardAuditActions.WRONG_PIN,
                card.unit().customerId(),
                card.number().toString());
        return isLocked(card) ? PinCheckResult.LOCKED : PinCheckResult.WRONG;
    }

    /** Checks the PIN typed in a form's field, and rejects the field unless it is right. */
    public void confirm(Card card, String field, String typed, FormErrors errors) {
        String pin = errors.digits(field, Card.PIN_LENGTH, typed, "pin.error.length");
        if (!errors.any()) {
            PinCheckResult answer = check(card, pin);
            if (answer != PinCheckResult.RIGHT) {
                errors.reject(field, Phrase.of("pin.error", answer));
            }
        }
    }

    public boolean isLocked(Card card) {
        return attempts.peek(WRONG_PINS, subject(card)).isPresent();
    }

    /** A default PIN is never tried, so it cannot be locked. */
    public List<Card> lockedAmong(List<Card> cards) {
        return attempts.lockedOut(
                WRONG_PINS,
                cards.stream()
                        .filter(card -> !card.hasDefaultPin() && !card.blocked())
                        .toList(),
                PinService::subject);
    }

    /** Stores a new PIN, which also unlocks it, and tells the holder by mail. */
    public void set(Card card, String pin, Customer holder) {
        String hash = hasher.hash(subject(card), pin);
        transactions.run(() -> {
            repository.setPinHash(card, hash);
            attempts.clear(WRONG_PINS, subject(card));
            audit.record(CardAuditActions.PIN_SET, holder.id(), card.number().toString());
            messenger.reply(holder, Phrase.of("mail.pin-set", card.number().lastFour()), "/cards");
        });
    }

    /** Keeps a PIN from an earlier system, unless the card has one here or it is the default. Returns whether it did. */
    public boolean carryOver(Card card, String pin) {
        return card.hasDefaultPin()
                && !pin.equals(card.number().defaultPin())
                && repository.setFirstPinHash(card, hasher.hash(subject(card), pin));
    }

    private static String subject(Card card) {
        return "card-" + card.id();
    }
}
