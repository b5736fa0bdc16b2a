/** Bundles and discounts: their editions, their conditions, and what they take off each fee. */
@NullMarked
package hu.kapcsolat.bundle;

import org.jspecify.annotations.NullMarked;
