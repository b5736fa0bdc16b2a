/** The ways out: an SMTP server, an SMS centre, or files in the outbox where there is neither. */
@NullMarked
package hu.kapcsolat.customer.delivery;

import org.jspecify.annotations.NullMarked;
