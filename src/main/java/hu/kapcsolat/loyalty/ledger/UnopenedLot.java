package hu.kapcsolat.loyalty.ledger;

import hu.kapcsolat.customer.contract.UnitId;
import java.time.LocalDate;

record UnopenedLot(ScoreId score, UnitId holder, LocalDate usableThrough) {}
