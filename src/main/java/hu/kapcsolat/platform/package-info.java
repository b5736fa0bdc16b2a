/** Plumbing that knows no feature. This package holds the few types that everything uses. */
@NullMarked
package hu.kapcsolat.platform;

import org.jspecify.annotations.NullMarked;
