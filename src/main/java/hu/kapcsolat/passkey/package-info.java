/** Passkeys, on Spring Security's WebAuthn support. */
@NullMarked
package hu.kapcsolat.passkey;

import org.jspecify.annotations.NullMarked;
