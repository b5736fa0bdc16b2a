/** Backup and restore of the embedded database, with its pepper. */
@NullMarked
package hu.kapcsolat.operations.backup;

import org.jspecify.annotations.NullMarked;
