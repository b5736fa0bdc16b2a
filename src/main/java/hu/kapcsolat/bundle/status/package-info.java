/** The page that shows how a household's bundles and fees stand. */
@NullMarked
package hu.kapcsolat.bundle.status;

import org.jspecify.annotations.NullMarked;
