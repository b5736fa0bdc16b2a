/** Each closed month's statement, and the points outstanding, for finance. */
@NullMarked
package hu.kapcsolat.loyalty.finance;

import org.jspecify.annotations.NullMarked;
