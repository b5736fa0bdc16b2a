/** Sums of money. */
@NullMarked
package hu.kapcsolat.platform.money;

import org.jspecify.annotations.NullMarked;
