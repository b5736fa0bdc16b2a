/** Billing's files coming in. An import reads them, stages the rows, checks them as a set and applies them. */
@NullMarked
package hu.kapcsolat.feed;

import org.jspecify.annotations.NullMarked;
