/** What every feature stands on: settings, the clock, refusals and progress reports. */
@NullMarked
package hu.kapcsolat.platform;

import org.jspecify.annotations.NullMarked;
