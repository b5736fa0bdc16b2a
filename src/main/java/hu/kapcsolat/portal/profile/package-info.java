/** A subscriber's own pages for contact details, privacy choices, security activity and the data download. */
@NullMarked
package hu.kapcsolat.portal.profile;

import org.jspecify.annotations.NullMarked;
