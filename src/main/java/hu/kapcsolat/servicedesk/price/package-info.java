/** The operator's price list. */
@NullMarked
package hu.kapcsolat.servicedesk.price;

import org.jspecify.annotations.NullMarked;
