package hu.kapcsolat.loyalty.card;

enum Sanction {
    BLOCK,
    WITHDRAW
}
