/** Keeps short secrets safe: how they are hashed, and how tries at them are counted. */
@NullMarked
package hu.kapcsolat.secret;

import org.jspecify.annotations.NullMarked;
