/** Mail and SMS to subscribers. A message is queued with the change that causes it, and sent afterwards. */
@NullMarked
package hu.kapcsolat.customer.messaging;

import org.jspecify.annotations.NullMarked;
