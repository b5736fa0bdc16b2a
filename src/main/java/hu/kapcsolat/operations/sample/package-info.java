/** Writes made-up feed files. */
@NullMarked
package hu.kapcsolat.operations.sample;

import org.jspecify.annotations.NullMarked;
