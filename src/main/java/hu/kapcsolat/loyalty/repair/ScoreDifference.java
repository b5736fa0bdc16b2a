package hu.kapcsolat.loyalty.repair;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.loyalty.ledger.ScoreId;
import hu.kapcsolat.loyalty.scoring.CreditStatus;
import hu.kapcsolat.loyalty.scoring.Score;
import hu.kapcsolat.loyalty.scoring.ScoreInputs;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How a replay's scores differ from the stored ones. A stored one that should not be there becomes an empty one. */
final class ScoreDifference {

    private final Map<ScoreId, Score> replaced = new HashMap<>();
    private final Map<ScoreId, Score> repaired = new HashMap<>();

    ScoreDifference(List<Score> stored, List<Score> replayed) {
        Map<ScoreId, Score> unmatched = new HashMap<>();
        stored.forEach(score -> unmatched.put(idOf(score), score));
        for (Score score : replayed) {
            compare(unmatched.remove(idOf(score)), score);
        }
        for (Score score : unmatched.values()) {
            if (!score.inputs().equals(ScoreInputs.NO_CHARGE)) {
                compare(
                        score,
                        Score.none(
                                score.unit(),
                                score.month(),
                                score.outcome() == CreditStatus.CREDITED ? CreditStatus.NO_LEVEL : score.outcome()));
            }
        }
    }

    /** Returns the old versions, which the statement shows. A month that had none gets an empty one, if it now has points. */
    List<Score> replaced() {
        return List.copyOf(replaced.values());
    }

    List<Score> repaired() {
        return List.copyOf(repaired.values());
    }

    /** Whether the month was credited before and is now, on other bills. */
    boolean isCorrectedBill(ScoreId id) {
        Score old = replaced.get(id);
        Score now = repaired.get(id);
        return old != null
                && now != null
                && old.outcome() == CreditStatus.CREDITED
                && now.outcome() == CreditStatus.CREDITED
                && old.inputs().isBilledOtherwiseThan(now.inputs());
    }

    private void compare(@Nullable Score old, Score now) {
        if (!now.equals(old)) {
            repaired.put(idOf(now), now);
            if (old != null || now.points() > 0) {
                replaced.put(
                        idOf(now), requireNonNullElse(old, Score.none(now.unit(), now.month(), CreditStatus.NO_LEVEL)));
            }
        }
    }

    private static ScoreId idOf(Score score) {
        return new ScoreId(score.unit(), score.month());
    }
}
