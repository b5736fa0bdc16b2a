/** The monthly close. */
@NullMarked
package hu.kapcsolat.loyalty.closing;

import org.jspecify.annotations.NullMarked;
