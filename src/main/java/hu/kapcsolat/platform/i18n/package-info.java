/** Texts in Hungarian and English. */
@NullMarked
package hu.kapcsolat.platform.i18n;

import org.jspecify.annotations.NullMarked;
