/** Long work that is started from a page, and that any node can show the progress of. */
@NullMarked
package hu.kapcsolat.job;

import org.jspecify.annotations.NullMarked;
