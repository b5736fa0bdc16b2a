/** Pages that draw several areas together. */
@NullMarked
package hu.kapcsolat.portal;

import org.jspecify.annotations.NullMarked;
