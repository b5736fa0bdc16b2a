/** Reads the operator's YAML files into records. */
@NullMarked
package hu.kapcsolat.platform.catalogue;

import org.jspecify.annotations.NullMarked;
