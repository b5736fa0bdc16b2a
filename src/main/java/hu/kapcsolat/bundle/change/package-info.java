/** What subscribers can do to a bundle: name a mobile, cancel it, and invite, accept or remove numbers. */
@NullMarked
package hu.kapcsolat.bundle.change;

import org.jspecify.annotations.NullMarked;
