/** Which stored data is personal, and what follows from that: the subscriber's download, erasure and retention. */
@NullMarked
package hu.kapcsolat.operations.personaldata;

import org.jspecify.annotations.NullMarked;
