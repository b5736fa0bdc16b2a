/** All the timed work, in its order, and the page that shows it. */
@NullMarked
package hu.kapcsolat.operations.schedule;

import org.jspecify.annotations.NullMarked;
