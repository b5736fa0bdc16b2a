/** What the operator's own systems can read: a customer's standing, and what has happened. */
@NullMarked
package hu.kapcsolat.portal.api;

import org.jspecify.annotations.NullMarked;
