/** Kapcsolat cards and their PINs. */
@NullMarked
package hu.kapcsolat.card;

import org.jspecify.annotations.NullMarked;
