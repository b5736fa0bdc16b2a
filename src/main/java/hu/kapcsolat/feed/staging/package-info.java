/** The temporary table that holds one feed's rows between reading and applying. */
@NullMarked
package hu.kapcsolat.feed.staging;

import org.jspecify.annotations.NullMarked;
