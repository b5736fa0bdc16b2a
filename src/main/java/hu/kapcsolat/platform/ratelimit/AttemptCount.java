package hu.kapcsolat.platform.ratelimit;

import java.time.LocalDateTime;

/** How many attempts have been counted, and when the first and the last were made, in UTC. */
record AttemptCount(int tries, LocalDateTime first, LocalDateTime last) {}
