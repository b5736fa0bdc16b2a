package hu.kapcsolat.statement;

import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.customer.Unit;
import hu.kapcsolat.ledger.Entry;
import hu.kapcsolat.ledger.EntryKind;
import hu.kapcsolat.ledger.ScoreRef;
import hu.kapcsolat.platform.Phrase;

/** A ledger entry in the subscriber's words. */
record Line(Entry entry, Phrase title, Phrase source) {

    static Line of(Entry entry, Portfolio household) {
        ScoreRef score = entry.score();
        if (score == null) {
            boolean accountWide = entry.kind() != EntryKind.OPENING;
            Phrase source = household
                    .unit(entry.unit())
                    .map(unit -> accountWide ? household.accountOf(unit.id()).label() : unit.label())
                    .orElseThrow();
            return new Line(entry, entry.kind().label(), source);
        }
        Phrase source = household.unit(score.unit()).map(Unit::label).orElse(Phrase.of("statement.companion"));
        return new Line(entry, Phrase.of("statement.credit-for", score.month()), source);
    }
}
