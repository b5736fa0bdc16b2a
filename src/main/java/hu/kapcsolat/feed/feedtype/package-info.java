/** One class for each feed, with its columns, its checks and its merge. They are the contract that docs/feeds.md describes. */
@NullMarked
package hu.kapcsolat.feed.feedtype;

import org.jspecify.annotations.NullMarked;
