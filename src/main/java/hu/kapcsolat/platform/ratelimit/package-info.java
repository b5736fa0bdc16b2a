/** Counts attempts in the database, so that a limit holds across nodes and restarts. */
@NullMarked
package hu.kapcsolat.platform.ratelimit;

import org.jspecify.annotations.NullMarked;
