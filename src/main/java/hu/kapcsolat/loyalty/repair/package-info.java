/** Puts accounts right after a mistake in the feeds: it replays closed months, and parts IDs that were wrongly joined. */
@NullMarked
package hu.kapcsolat.loyalty.repair;

import org.jspecify.annotations.NullMarked;
