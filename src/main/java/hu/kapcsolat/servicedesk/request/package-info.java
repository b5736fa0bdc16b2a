/**
 * What all service requests share: reference, state, deadline, history and payout, with the pages for subscribers and
 * staff.
 */
@NullMarked
package hu.kapcsolat.servicedesk.request;

import org.jspecify.annotations.NullMarked;
