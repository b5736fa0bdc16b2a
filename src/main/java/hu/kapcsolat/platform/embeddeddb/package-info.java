/** Runs a MariaDB server in the data folder, for an operator who names no external one. */
@NullMarked
package hu.kapcsolat.platform.embeddeddb;

import org.jspecify.annotations.NullMarked;
