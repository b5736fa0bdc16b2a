/** Who is signed in. */
@NullMarked
package hu.kapcsolat.identity;

import org.jspecify.annotations.NullMarked;
