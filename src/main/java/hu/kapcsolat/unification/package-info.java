/** Registering for unified customer handling in the portal. */
@NullMarked
package hu.kapcsolat.unification;

import org.jspecify.annotations.NullMarked;
