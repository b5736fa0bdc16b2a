/** Digits, names and references as people type and read them. */
@NullMarked
package hu.kapcsolat.platform.text;

import org.jspecify.annotations.NullMarked;
