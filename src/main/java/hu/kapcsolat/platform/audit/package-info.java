/** The append-only trail of who did what to whom. */
@NullMarked
package hu.kapcsolat.platform.audit;

import org.jspecify.annotations.NullMarked;
