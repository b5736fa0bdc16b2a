package hu.kapcsolat.loyalty.ledger;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.customer.contract.UnitId;

/** What has gone into a lot and out of it, in the ledger or in a replay. What is not named here was spent. */
final class LotTotals {

    /**
     * Names the same lot in both.
     *
     * @param source a month's {@link ScoreId}, an opening balance's day, a {@link BonusId}, or an adjustment's reference
     */
    record Key(UnitId holder, Object source) {

        static Key of(Posting opener, Lot lot) {
            if (opener.type() == EntryType.OPENING) {
                return new Key(lot.unit(), lot.creditedOn());
            }
            if (opener.type() == EntryType.BONUS) {
                return new Key(lot.unit(), new BonusId(requireNonNull(opener.reference())));
            }
            return new Key(lot.unit(), requireNonNull(opener.score() == null ? opener.reference() : opener.score()));
        }
    }

    record BonusId(String reference) {}

    final Key key;
    final Lot lot;
    long earned;
    long expired;
    long forfeited;
    long remaining;

    /** It starts empty. */
    LotTotals(Key key, Lot lot) {
        this.key = key;
        this.lot = lot;
    }

    long spent() {
        return earned - expired - forfeited - remaining;
    }
}
