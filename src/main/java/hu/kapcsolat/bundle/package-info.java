/** A customer's bundles through time, and what they take off each fee. */
@NullMarked
package hu.kapcsolat.bundle;

import org.jspecify.annotations.NullMarked;
