/** Writes made-up feeds. */
@NullMarked
package hu.kapcsolat.sample;

import org.jspecify.annotations.NullMarked;
