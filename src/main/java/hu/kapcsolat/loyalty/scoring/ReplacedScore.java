package hu.kapcsolat.loyalty.scoring;

import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * A score as it stood until the close of {@code replacedIn} corrected it, or a repair did after that close.
 * @param repair the repair's reference, or null for the close itself
 */
record ReplacedScore(
        Score score, YearMonth replacedIn, @Nullable String repair) {}
