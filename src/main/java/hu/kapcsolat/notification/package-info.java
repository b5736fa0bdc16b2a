/** Mail to subscribers: queued with the change that causes it, and sent afterwards. */
@NullMarked
package hu.kapcsolat.notification;

import org.jspecify.annotations.NullMarked;
