/** Campaigns: whose monthly credit gets extra points, and how many. */
@NullMarked
package hu.kapcsolat.loyalty.campaign;

import org.jspecify.annotations.NullMarked;
