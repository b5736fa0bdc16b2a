/** The monthly close. */
@NullMarked
package hu.kapcsolat.closing;

import org.jspecify.annotations.NullMarked;
