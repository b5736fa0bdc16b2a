package hu.kapcsolat.loyalty.ledger;

import java.util.Optional;

/** A posting with its entry's number. */
record NumberedPosting(EntryId id, Posting posting) {

    /** Returns the lot that it opened, as that was at first. */
    Optional<Lot> opened() {
        NewLot lot = posting.lot();
        return lot == null
                ? Optional.empty()
                : Optional.of(new Lot(id, posting.unit(), lot.creditedOn(), lot.usableThrough(), lot.points()));
    }
}
