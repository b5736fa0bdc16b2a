/** What other rules or a campaign would cost, and the pages on which campaigns are made. */
@NullMarked
package hu.kapcsolat.loyalty.marketing;

import org.jspecify.annotations.NullMarked;
