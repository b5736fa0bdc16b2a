/** Background work: scheduled tasks, and long jobs that are started from a page. */
@NullMarked
package hu.kapcsolat.platform.job;

import org.jspecify.annotations.NullMarked;
