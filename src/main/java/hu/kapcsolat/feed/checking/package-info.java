/** Finds the staged rows that must be refused, and those that deserve a notice. */
@NullMarked
package hu.kapcsolat.feed.checking;

import org.jspecify.annotations.NullMarked;
