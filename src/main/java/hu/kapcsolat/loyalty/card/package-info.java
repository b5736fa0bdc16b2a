/** Kapcsolat cards, their PINs, and orders for plastic. */
@NullMarked
package hu.kapcsolat.loyalty.card;

import org.jspecify.annotations.NullMarked;
