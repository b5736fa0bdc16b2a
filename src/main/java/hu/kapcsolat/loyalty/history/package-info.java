/** An account's history as a pure model: facts and events in; entries, lots and levels out. */
@NullMarked
package hu.kapcsolat.loyalty.history;

import org.jspecify.annotations.NullMarked;
