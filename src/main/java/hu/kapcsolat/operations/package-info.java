/** What an operator runs: commands, monitoring, backups and made-up data. */
@NullMarked
package hu.kapcsolat.operations;

import org.jspecify.annotations.NullMarked;
