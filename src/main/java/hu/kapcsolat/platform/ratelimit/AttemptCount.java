package hu.kapcsolat.platform.ratelimit;

import java.time.LocalDateTime;

record AttemptCount(int tries, LocalDateTime first, LocalDateTime last) {}
