/** The points pages: the statement, the expiry chart and the monthly scores. */
@NullMarked
package hu.kapcsolat.loyalty.statement;

import org.jspecify.annotations.NullMarked;
