/** Points that staff add or take by hand. */
@NullMarked
package hu.kapcsolat.loyalty.adjustment;

import org.jspecify.annotations.NullMarked;
