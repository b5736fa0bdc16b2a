/** How customer IDs and contracts form households, units and accounts, and how these are locked. */
@NullMarked
package hu.kapcsolat.customer.household;

import org.jspecify.annotations.NullMarked;
