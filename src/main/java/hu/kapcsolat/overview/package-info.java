/** Where a customer stands, all things together: the overview page and the members export. */
@NullMarked
package hu.kapcsolat.overview;

import org.jspecify.annotations.NullMarked;
