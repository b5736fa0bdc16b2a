/** Transactions, batches and column types on MariaDB. */
@NullMarked
package hu.kapcsolat.platform.database;

import org.jspecify.annotations.NullMarked;
