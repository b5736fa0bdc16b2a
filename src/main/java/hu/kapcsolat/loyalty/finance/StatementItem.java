package hu.kapcsolat.loyalty.finance;

import hu.kapcsolat.loyalty.ledger.LedgerEntryRepository;

/** The rows of a month's statement, in their order. */
enum StatementItem {
    OPENING,
    /** Balances that came from an earlier system after the first statement, and corrections of them. */
    CARRIED_OVER,
    EARNED,
    CAMPAIGNS,
    ADJUSTED,
    REPAIRED,
    SPENT_BILL_CREDIT,
    SPENT_OFFER,
    SPENT_TILL,
    RETURNED,
    EXPIRED,
    FORFEITED,
    /** A point's worth has changed, which moves forints alone. */
    REVALUED,
    CLOSING;

    /** The ledger does not tell what was bought, so all spending starts out as bill credits. */
    static StatementItem of(LedgerEntryRepository.EntrySum entries) {
        return switch (entries.type()) {
            case OPENING -> CARRIED_OVER;
            case CREDIT -> EARNED;
            case BONUS -> CAMPAIGNS;
            case ADJUSTMENT -> ADJUSTED;
            case SPEND -> SPENT_BILL_CREDIT;
            case REVERSAL -> RETURNED;
            case EXPIRY, LAPSE -> EXPIRED;
            case FORFEIT -> FORFEITED;
            case CORRECTION, REPAYMENT, TRANSFER, REPAIR, REPAIR_BONUS, REPAIR_EXPIRY, REPAIR_FORFEIT, REPAIR_SPEND ->
                REPAIRED;
        };
    }

    /** These two are left out of a month that has none. */
    boolean isRare() {
        return this == CARRIED_OVER || this == REVALUED;
    }
}
