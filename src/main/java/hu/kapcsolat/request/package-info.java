/** What every service request shares: its reference, state, deadline, history and payout, with the pages for both sides. */
@NullMarked
package hu.kapcsolat.request;

import org.jspecify.annotations.NullMarked;
