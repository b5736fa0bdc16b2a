package hu.kapcsolat.loyalty.statement;

import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.ledger.EntryType;
import hu.kapcsolat.loyalty.ledger.LedgerEntry;
import hu.kapcsolat.loyalty.ledger.ScoreId;
import hu.kapcsolat.platform.i18n.Phrase;
import java.util.Map;

/** A ledger entry in the subscriber's words. */
record StatementLine(LedgerEntry entry, Phrase title, Phrase source) {

    static StatementLine of(LedgerEntry entry, Portfolio household, Map<String, Phrase> titles) {
        ScoreId score = entry.score();
        if (score != null) {
            Phrase source = household.unit(score.unit()).map(Unit::label).orElse(Phrase.of("statement.companion"));
            return new StatementLine(entry, Phrase.of("statement.for", entry.type(), score.month()), source);
        }
        Unit unit = household.unit(entry.unit()).orElseThrow();
        Phrase place = entry.type() == EntryType.OPENING
                ? unit.label()
                : household.accountOf(unit.id()).label();
        return new StatementLine(
                entry,
                entry.type().label(),
                entry.reference() == null ? place : titles.getOrDefault(entry.reference(), place));
    }
}
