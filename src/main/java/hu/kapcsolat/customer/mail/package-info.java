/** Mail to subscribers. It is queued with the change that causes it, and sent afterwards. */
@NullMarked
package hu.kapcsolat.customer.mail;

import org.jspecify.annotations.NullMarked;
