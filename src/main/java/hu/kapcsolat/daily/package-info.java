/** What is done for every customer once a day: reminders and card renewals. */
@NullMarked
package hu.kapcsolat.daily;

import org.jspecify.annotations.NullMarked;
