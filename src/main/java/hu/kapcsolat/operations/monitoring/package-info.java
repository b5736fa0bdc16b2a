/** Prometheus metrics, and who may read them. */
@NullMarked
package hu.kapcsolat.operations.monitoring;

import org.jspecify.annotations.NullMarked;
