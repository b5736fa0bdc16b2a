/** Lets an administrator upload feeds in the back office. */
@NullMarked
package hu.kapcsolat.feed.upload;

import org.jspecify.annotations.NullMarked;
