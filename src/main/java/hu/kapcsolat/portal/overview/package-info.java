/** Where a household stands today: the overview page and the members export. */
@NullMarked
package hu.kapcsolat.portal.overview;

import org.jspecify.annotations.NullMarked;
