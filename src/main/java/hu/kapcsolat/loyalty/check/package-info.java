/** The {@code check} command, which verifies that scores, ledger, lots and purchases agree. */
@NullMarked
package hu.kapcsolat.loyalty.check;

import org.jspecify.annotations.NullMarked;
