package hu.kapcsolat.loyalty.repair;

import hu.kapcsolat.loyalty.card.ActiveCards;
import hu.kapcsolat.loyalty.ledger.Lots;
import hu.kapcsolat.loyalty.level.LevelHistory;

/** The levels, lots and cards of some customers at one moment. */
record AccountState(LevelHistory levels, Lots lots, ActiveCards cards) {}
