/** A unit's monthly score with its breakdown, and the months that have been closed. */
@NullMarked
package hu.kapcsolat.loyalty.scoring;

import org.jspecify.annotations.NullMarked;
