/** The programme's figures and the plan names, as the operator's catalogue gives them. */
@NullMarked
package hu.kapcsolat.programme;

import org.jspecify.annotations.NullMarked;
