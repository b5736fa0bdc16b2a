/** The one list of what the operator must put right. */
@NullMarked
package hu.kapcsolat.platform.problem;

import org.jspecify.annotations.NullMarked;
