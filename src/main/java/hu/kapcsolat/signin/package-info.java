/** Signing in and out, and the customer password. */
@NullMarked
package hu.kapcsolat.signin;

import org.jspecify.annotations.NullMarked;
