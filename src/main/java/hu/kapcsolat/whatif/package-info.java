/** Previews of cancelling, suspending or moving a contract, made with the functions that do the real thing. */
@NullMarked
package hu.kapcsolat.whatif;

import org.jspecify.annotations.NullMarked;
