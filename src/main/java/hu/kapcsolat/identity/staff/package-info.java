/** Staff accounts and their sign-in, reading a subscriber's pages, and the record of every look-up. */
@NullMarked
package hu.kapcsolat.identity.staff;

import org.jspecify.annotations.NullMarked;
