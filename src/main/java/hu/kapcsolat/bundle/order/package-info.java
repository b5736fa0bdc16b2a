/** Orders for bundles as they are stored, with their dated members. */
@NullMarked
package hu.kapcsolat.bundle.order;

import org.jspecify.annotations.NullMarked;
