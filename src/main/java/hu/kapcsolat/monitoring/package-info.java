/** Prometheus metrics, and who may read them. */
@NullMarked
package hu.kapcsolat.monitoring;

import org.jspecify.annotations.NullMarked;
