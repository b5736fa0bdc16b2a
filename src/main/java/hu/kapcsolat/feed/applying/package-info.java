/** Stores the staged rows, and brings levels, bundles and portal changes in step with them. */
@NullMarked
package hu.kapcsolat.feed.applying;

import org.jspecify.annotations.NullMarked;
