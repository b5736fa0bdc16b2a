/** Gold and Platinum: how they are won, kept and lost, and what is missing for the next one. */
@NullMarked
package hu.kapcsolat.loyalty.level;

import org.jspecify.annotations.NullMarked;
