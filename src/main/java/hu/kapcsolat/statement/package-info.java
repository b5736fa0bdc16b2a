/** The points pages: the statement with its sums, the expiry chart and the monthly scores. */
@NullMarked
package hu.kapcsolat.statement;

import org.jspecify.annotations.NullMarked;
