/** A unit's monthly score, its sum, and the months that have been scored. */
@NullMarked
package hu.kapcsolat.scoring;

import org.jspecify.annotations.NullMarked;
