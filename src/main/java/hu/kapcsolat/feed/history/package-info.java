/** Past imports with their outcomes, and what it takes to undo the latest. */
@NullMarked
package hu.kapcsolat.feed.history;

import org.jspecify.annotations.NullMarked;
