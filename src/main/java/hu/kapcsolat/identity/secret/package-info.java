/** Hashing of passwords, PINs and codes, and the limit on wrong tries from one address. */
@NullMarked
package hu.kapcsolat.identity.secret;

import org.jspecify.annotations.NullMarked;
