/** The folder that billing shares: feeds come in through it, and exports go out. */
@NullMarked
package hu.kapcsolat.operations.exchange;

import org.jspecify.annotations.NullMarked;
