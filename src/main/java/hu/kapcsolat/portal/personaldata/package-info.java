/** Which stored data is personal, and what follows from that: the subscriber's download, erasure and retention. */
@NullMarked
package hu.kapcsolat.portal.personaldata;

import org.jspecify.annotations.NullMarked;
