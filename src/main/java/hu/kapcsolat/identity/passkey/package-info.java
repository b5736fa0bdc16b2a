/** Passkeys, on Spring Security's WebAuthn support. */
@NullMarked
package hu.kapcsolat.identity.passkey;

import org.jspecify.annotations.NullMarked;
