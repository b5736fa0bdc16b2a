/** Reads the operator's rule data. */
@NullMarked
@NamedInterface
package hu.kapcsolat.platform.catalogue;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
