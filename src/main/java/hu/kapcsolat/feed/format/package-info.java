/** The feeds' columns, the spellings that each accepts, and how errors are reported. */
@NullMarked
package hu.kapcsolat.feed.format;

import org.jspecify.annotations.NullMarked;
