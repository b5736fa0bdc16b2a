/** The programme itself: scores, levels, the ledger, cards, spending and the monthly close. */
@NullMarked
package hu.kapcsolat.loyalty;

import org.jspecify.annotations.NullMarked;
