/** What surrounds every page: the navigation, the banners and the web app manifest. */
@NullMarked
package hu.kapcsolat.portal.layout;

import org.jspecify.annotations.NullMarked;
