/** The operator's own look and words, from the folder that KAPCSOLAT_BRAND names. */
@NullMarked
package hu.kapcsolat.platform.brand;

import org.jspecify.annotations.NullMarked;
