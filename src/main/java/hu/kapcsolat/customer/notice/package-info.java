/** What customers have been told: the overview's news, and the receipts of what they did. */
@NullMarked
package hu.kapcsolat.customer.notice;

import org.jspecify.annotations.NullMarked;
