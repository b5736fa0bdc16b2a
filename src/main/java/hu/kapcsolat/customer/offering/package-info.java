/** Which parts of the portal the operator uses. */
@NullMarked
package hu.kapcsolat.customer.offering;

import org.jspecify.annotations.NullMarked;
