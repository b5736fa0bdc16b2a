/** Turns CSV files and workbooks into typed rows, whatever their encoding and separator. */
@NullMarked
package hu.kapcsolat.feed.reading;

import org.jspecify.annotations.NullMarked;
