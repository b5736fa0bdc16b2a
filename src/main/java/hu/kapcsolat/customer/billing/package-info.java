/** The monthly bills that billing reports. */
@NullMarked
package hu.kapcsolat.customer.billing;

import org.jspecify.annotations.NullMarked;
