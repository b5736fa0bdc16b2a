/** Imports the billing feeds, all or nothing. */
@NullMarked
package hu.kapcsolat.feed;

import org.jspecify.annotations.NullMarked;
