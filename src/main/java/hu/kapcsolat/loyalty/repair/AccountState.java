package hu.kapcsolat.loyalty.repair;

import hu.kapcsolat.loyalty.card.ActiveCards;
import hu.kapcsolat.loyalty.ledger.Balance;
import hu.kapcsolat.loyalty.level.LevelHistory;

/** An account's balance at one moment, with the levels and cards of the customers that it was replayed with. */
record AccountState(Balance balance, LevelHistory levels, ActiveCards cards) {}
