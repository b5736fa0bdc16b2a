/** Today's date in Budapest, and ranges of months. */
@NullMarked
package hu.kapcsolat.platform.time;

import org.jspecify.annotations.NullMarked;
