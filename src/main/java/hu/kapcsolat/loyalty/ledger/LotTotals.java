package hu.kapcsolat.loyalty.ledger;

import hu.kapcsolat.customer.contract.UnitId;
import org.jspecify.annotations.Nullable;

/** What has gone into a lot and out of it, in the ledger or in a replay. What is not named here was spent. */
final class LotTotals {
    /** Names the same lot in both. A month's lot is known by its score and its holder, and any other by its entry. */
    record Key(
            UnitId holder,
            @Nullable ScoreId score,
            @Nullable EntryId entry) {
        static Key of(UnitId holder, ScoreId score) {
            return new Key(holder, score, null);
        }

        static Key openedBy(LedgerEntry entry) {
            return new Key(entry.unit(), entry.score(), entry.score() == null ? entry.id() : null);
        }
    }

    final Key key;
    long earned;
    long expired;
    long forfeited;
    long remaining;

    private final Lot lot;

    /** It starts empty, with the lot's ID and dates. */
    LotTotals(Key key, Lot lot) {
        this.key = key;
        this.lot = lot;
    }

    Lot lot() {
        return new Lot(lot.id(), lot.unit(), lot.creditedOn(), lot.usableThrough(), remaining);
    }
}
