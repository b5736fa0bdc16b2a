/** The pages that show a subscriber's contracts, with their bills and spending limit. */
@NullMarked
package hu.kapcsolat.servicedesk.contract;

import org.jspecify.annotations.NullMarked;
