/** Registering for unified customer handling, in the portal or in a shop. */
@NullMarked
package hu.kapcsolat.portal.unification;

import org.jspecify.annotations.NullMarked;
