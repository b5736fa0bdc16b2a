/** Runs an import from start to finish, all or nothing. */
@NullMarked
package hu.kapcsolat.feed.importing;

import org.jspecify.annotations.NullMarked;
