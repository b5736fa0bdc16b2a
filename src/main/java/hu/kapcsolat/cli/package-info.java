/** The command line. It starts the application in the form that each command needs, and holds no rules. */
@NullMarked
package hu.kapcsolat.cli;

import org.jspecify.annotations.NullMarked;
