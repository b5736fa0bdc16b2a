package hu.kapcsolat.statement;

import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.customer.Unit;
import hu.kapcsolat.ledger.Entry;
import hu.kapcsolat.ledger.EntryKind;
import hu.kapcsolat.ledger.ScoreRef;
import hu.kapcsolat.platform.Phrase;
import java.util.Map;

/** A ledger entry in the subscriber's words. */
record Line(Entry entry, Phrase title, Phrase source) {

    static Line of(Entry entry, Portfolio household, Map<String, Phrase> titles) {
        ScoreRef score = entry.score();
        if (score != null) {
            Phrase source = household.unit(score.unit()).map(Unit::label).orElse(Phrase.of("statement.companion"));
            return new Line(entry, Phrase.of("statement.for", entry.kind(), score.month()), source);
        }
        Unit unit = household.unit(entry.unit()).orElseThrow();
        Phrase place = entry.kind() == EntryKind.OPENING
                ? unit.label()
                : household.accountOf(unit.id()).label();
        return new Line(
                entry,
                entry.kind().label(),
                entry.reference() == null ? place : titles.getOrDefault(entry.reference(), place));
    }
}
