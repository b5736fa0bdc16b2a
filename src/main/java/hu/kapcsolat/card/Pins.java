package hu.kapcsolat.card;

import hu.kapcsolat.audit.Action;
import hu.kapcsolat.audit.Audit;
import hu.kapcsolat.customer.Customer;
import hu.kapcsolat.notification.Mailer;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.Turns;
import hu.kapcsolat.platform.database.Transactions;
import hu.kapcsolat.platform.web.FormErrors;
import hu.kapcsolat.secret.Hasher;
import hu.kapcsolat.secret.Limit;
import hu.kapcsolat.secret.SourceLimit;
import hu.kapcsolat.secret.Tries;
import org.springframework.stereotype.Component;

/** Checks and sets card PINs. */
@Component
public class Pins {
    private static final Limit WRONG_PINS = Limit.of("pin", 5);

    private final Turns turns = new Turns();
    private final CardRepository repository;
    private final Hasher hasher;
    private final Tries tries;
    private final Mailer mailer;
    private final Transactions transactions;
    private final SourceLimit source;
    private final Audit audit;

    Pins(
            CardRepository repository,
            Hasher hasher,
            Tries tries,
            Mailer mailer,
            Transactions transactions,
            SourceLimit source,
            Audit audit) {
        this.repository = repository;
        this.hasher = hasher;
        this.tries = tries;
        this.mailer = mailer;
        this.transactions = transactions;
        this.source = source;
        this.audit = audit;
    }

    public enum Answer {
        RIGHT,
        WRONG,
        LOCKED,
        /** Not looked at, because too many wrong tries came from the address. */
        BARRED
    }

    /** One at a time for each card, or right PINs that arrive together would use up its tries. */
    public Answer check(Card card, String pin) {
        return turns.take(subject(card), () -> countAndCheck(card, pin));
    }

    private Answer countAndCheck(Card card, String pin) {
        if (source.claim().isPresent()) {
            return Answer.BARRED;
        }
        if (tries.claim(WRONG_PINS, subject(card)).isPresent()) {
            return Answer.LOCKED;
        }
        boolean right = repository
                .pinHash(card)
                .map(hash -> tries.check(WRONG_PINS, subject(card), () -> hasher.matches(subject(card), pin, hash)))
                .orElseGet(() -> pin.equals(card.number().defaultPin()));
        if (right) {
            tries.clear(WRONG_PINS, subject(card));
            source.forgive();
            return Answer.RIGHT;
        }
        audit.record(Action.WRONG_PIN, card.unit().customerId(), card.number().toString());
        return isLocked(card) ? Answer.LOCKED : Answer.WRONG;
    }

    /** Checks the PIN typed in a form's field, and rejects the field unless it is right. */
    public void confirm(Card card, String field, String typed, FormErrors errors) {
        String pin = errors.digits(field, Card.PIN_LENGTH, typed, "pin.error.length");
        if (!errors.any()) {
            Answer answer = check(card, pin);
            if (answer != Answer.RIGHT) {
                errors.reject(field, Phrase.of("pin.error", answer));
            }
        }
    }

    public boolean isLocked(Card card) {
        return tries.peek(WRONG_PINS, subject(card)).isPresent();
    }

    /** Unlocks the PIN too, and tells the holder by mail. */
    public void set(Card card, String pin, Customer holder) {
        String hash = hasher.hash(subject(card), pin);
        transactions.run(() -> {
            repository.setPinHash(card, hash);
            tries.clear(WRONG_PINS, subject(card));
            audit.record(Action.PIN_SET, holder.id(), card.number().toString());
            mailer.reply(holder, Phrase.of("mail.pin-set", card.number().lastFour()));
        });
    }

    private static String subject(Card card) {
        return "card-" + card.id();
    }
}
