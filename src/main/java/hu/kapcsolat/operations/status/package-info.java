/** The {@code status} command: what is imported and closed, what waits, and what to run next. */
@NullMarked
package hu.kapcsolat.operations.status;

import org.jspecify.annotations.NullMarked;
