/** Where staff start: finding a customer, and the page that leads to all that they can do for one. */
@NullMarked
package hu.kapcsolat.backoffice;

import org.jspecify.annotations.NullMarked;
