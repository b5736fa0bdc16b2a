/** The append-only record of points, and the lots that hold them until they are spent or expire. */
@NullMarked
package hu.kapcsolat.loyalty.ledger;

import org.jspecify.annotations.NullMarked;
