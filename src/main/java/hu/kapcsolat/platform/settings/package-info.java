/** The operator's settings. */
@NullMarked
package hu.kapcsolat.platform.settings;

import org.jspecify.annotations.NullMarked;
