package hu.kapcsolat.loyalty.card;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What it takes for an account to have exactly the card it is due. */
public record CardUpdate(
        @Nullable Card kept, List<Card> stopped, @Nullable CardType issued) {}
