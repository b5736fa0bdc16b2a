/** The API that partners' tills call, and the partners' keys. */
@NullMarked
package hu.kapcsolat.loyalty.till;

import org.jspecify.annotations.NullMarked;
