/** The catalogue of bundles: what each edition asks for and gives. */
@NullMarked
package hu.kapcsolat.bundle.edition;

import org.jspecify.annotations.NullMarked;
