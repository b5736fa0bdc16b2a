/** What is done for every customer once a day: reminders and card renewals. */
@NullMarked
package hu.kapcsolat.loyalty.daily;

import org.jspecify.annotations.NullMarked;
