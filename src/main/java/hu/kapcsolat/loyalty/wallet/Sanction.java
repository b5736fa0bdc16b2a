package hu.kapcsolat.loyalty.wallet;

enum Sanction {
    BLOCK,
    WITHDRAW
}
