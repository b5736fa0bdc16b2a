/** The programme's rates, thresholds and terms, as the operator's catalogue gives them. */
@NullMarked
package hu.kapcsolat.loyalty.programme;

import org.jspecify.annotations.NullMarked;
