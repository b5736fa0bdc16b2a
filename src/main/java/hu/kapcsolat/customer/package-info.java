/** Customers, their contracts and holds, and how these form units and accounts. */
@NullMarked
package hu.kapcsolat.customer;

import org.jspecify.annotations.NullMarked;
