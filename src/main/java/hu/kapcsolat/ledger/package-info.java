/** The append-only record of points, and the lots that they sit in until they are spent or expire. */
@NullMarked
package hu.kapcsolat.ledger;

import org.jspecify.annotations.NullMarked;
