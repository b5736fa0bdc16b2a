/** MariaDB: the embedded server, transactions and JDBC helpers. */
@NullMarked
@NamedInterface
package hu.kapcsolat.platform.database;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
