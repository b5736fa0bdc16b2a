/** The pages on which a card is shown, blocked, replaced or given a new PIN. */
@NullMarked
package hu.kapcsolat.loyalty.wallet;

import org.jspecify.annotations.NullMarked;
