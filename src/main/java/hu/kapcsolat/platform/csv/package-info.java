/** Writes CSV. */
@NullMarked
@NamedInterface
package hu.kapcsolat.platform.csv;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
