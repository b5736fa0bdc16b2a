/** Contracts, with their plans, holds and line settings. */
@NullMarked
package hu.kapcsolat.customer.contract;

import org.jspecify.annotations.NullMarked;
