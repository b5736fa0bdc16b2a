package hu.kapcsolat.loyalty.closing;

import hu.kapcsolat.loyalty.history.AccountHistory;
import hu.kapcsolat.loyalty.ledger.Books;
import hu.kapcsolat.loyalty.ledger.EntryType;
import hu.kapcsolat.loyalty.level.LevelChangeReason;
import hu.kapcsolat.platform.i18n.Phrase;

/** What a close did. */
record CloseSummary(long credited, long expired, long forfeited, long awarded, long lost) {
    static final CloseSummary NOTHING = new CloseSummary(0, 0, 0, 0, 0);

    static CloseSummary of(AccountHistory closed) {
        Books books = closed.books();
        long won = closed.levelChanges().stream()
                .filter(change -> change.cause() == LevelChangeReason.AWARDED)
                .count();
        return new CloseSummary(
                books.total(EntryType.CREDIT),
                -books.total(EntryType.EXPIRY),
                -books.total(EntryType.FORFEIT),
                won,
                closed.levelChanges().size() - won);
    }

    CloseSummary plus(CloseSummary other) {
        return new CloseSummary(
                credited + other.credited,
                expired + other.expired,
                forfeited + other.forfeited,
                awarded + other.awarded,
                lost + other.lost);
    }

    Phrase describe() {
        return Phrase.of("close.summary", credited, expired, forfeited, awarded, lost);
    }
}
