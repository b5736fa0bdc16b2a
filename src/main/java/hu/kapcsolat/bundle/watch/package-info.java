/** Notices when a bundle's state or members have changed, and tells the members. */
@NullMarked
package hu.kapcsolat.bundle.watch;

import org.jspecify.annotations.NullMarked;
