/** Where a household stands today: its points, levels, cards and prospects, from one loader. */
@NullMarked
package hu.kapcsolat.loyalty.standing;

import org.jspecify.annotations.NullMarked;
