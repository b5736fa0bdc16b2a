package hu.kapcsolat.loyalty.wallet;

enum Sanction {
    BLOCK,
    WITHDRAW,
    /** Both sides have agreed to end the membership (9.1). */
    LEAVE
}
