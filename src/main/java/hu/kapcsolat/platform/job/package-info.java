/** Background work: the scheduler, and the jobs that it, a page or a command starts. */
@NullMarked
package hu.kapcsolat.platform.job;

import org.jspecify.annotations.NullMarked;
