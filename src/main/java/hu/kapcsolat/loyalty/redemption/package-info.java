/** Spending points, in the portal and at tills, and handing the purchases to billing. */
@NullMarked
package hu.kapcsolat.loyalty.redemption;

import org.jspecify.annotations.NullMarked;
