/** Customers, their contracts, and reaching them. */
@NullMarked
package hu.kapcsolat.customer;

import org.jspecify.annotations.NullMarked;
