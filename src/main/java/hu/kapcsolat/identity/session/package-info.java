/** Sessions kept in MariaDB, so that any node serves any request and a restart signs nobody out. */
@NullMarked
package hu.kapcsolat.identity.session;

import org.jspecify.annotations.NullMarked;
