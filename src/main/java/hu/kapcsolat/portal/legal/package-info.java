/** The programme's terms, the privacy notice, the accessibility statement and the imprint. */
@NullMarked
package hu.kapcsolat.portal.legal;

import org.jspecify.annotations.NullMarked;
