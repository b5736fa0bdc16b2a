/** Charts that are drawn on the server, as SVG. */
@NullMarked
package hu.kapcsolat.platform.chart;

import org.jspecify.annotations.NullMarked;
