/** Writes CSV that is safe to open in a spreadsheet. */
@NullMarked
package hu.kapcsolat.platform.csv;

import org.jspecify.annotations.NullMarked;
