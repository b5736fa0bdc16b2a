/** Contracts, bills, requests, deadlines and penalties. */
@NullMarked
package hu.kapcsolat.servicedesk;

import org.jspecify.annotations.NullMarked;
