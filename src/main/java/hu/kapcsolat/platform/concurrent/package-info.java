/** Locks, limits and workers for the threads of one node. */
@NullMarked
package hu.kapcsolat.platform.concurrent;

import org.jspecify.annotations.NullMarked;
