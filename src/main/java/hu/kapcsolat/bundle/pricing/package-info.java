/** Each contract's monthly fee after its discounts. */
@NullMarked
package hu.kapcsolat.bundle.pricing;

import org.jspecify.annotations.NullMarked;
