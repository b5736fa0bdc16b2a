/** The catalogue of bundles and discounts: what each edition asks for and gives. */
@NullMarked
package hu.kapcsolat.offer;

import org.jspecify.annotations.NullMarked;
