/** Works out on which days a bundle meets its edition's conditions, and why not on the others. */
@NullMarked
package hu.kapcsolat.bundle.eligibility;

import org.jspecify.annotations.NullMarked;
