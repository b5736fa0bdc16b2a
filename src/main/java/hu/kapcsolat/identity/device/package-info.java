/** The browsers that subscribers have signed in from, as OWASP's device cookies know them. */
@NullMarked
package hu.kapcsolat.identity.device;

import org.jspecify.annotations.NullMarked;
