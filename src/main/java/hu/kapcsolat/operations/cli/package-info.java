/** The command line. It starts as much of the application as a command needs, and holds no rules. */
@NullMarked
package hu.kapcsolat.operations.cli;

import org.jspecify.annotations.NullMarked;
