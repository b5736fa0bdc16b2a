package hu.kapcsolat.platform.ratelimit;

/** Published when an attempt is refused because it is over its limit. */
public record AttemptBarredEvent(AttemptLimit limit, String subject) {}
