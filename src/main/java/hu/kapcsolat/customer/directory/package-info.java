/** Customer IDs, and the people and companies behind them. */
@NullMarked
package hu.kapcsolat.customer.directory;

import org.jspecify.annotations.NullMarked;
