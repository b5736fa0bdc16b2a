/** Previews of cancelling, suspending or changing a contract, made with the functions that do the real thing. */
@NullMarked
package hu.kapcsolat.servicedesk.whatif;

import org.jspecify.annotations.NullMarked;
