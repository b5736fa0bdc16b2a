/** A subscriber's sign-in and password, and the rules for who may open which route. */
@NullMarked
package hu.kapcsolat.identity.signin;

import org.jspecify.annotations.NullMarked;
