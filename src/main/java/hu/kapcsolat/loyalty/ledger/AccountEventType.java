package hu.kapcsolat.loyalty.ledger;

/** What people can do to an account. A replay leaves each of them standing. */
public enum AccountEventType {
    /** A purchase in the portal or by a standing order, whose buyer is known. */
    PURCHASE,
    /** A till knows only the card. */
    TILL_PURCHASE,
    RETURN,
    ADJUSTMENT,
    /** A row of the {@code bonuses} feed. Its points are corrected with that row. */
    BONUS,
    WITHDRAWAL,
    /** The end of a membership by agreement. */
    DEPARTURE,
    /** A registration in the portal, which takes effect at once. */
    UNIFICATION
}
