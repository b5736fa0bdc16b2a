package hu.kapcsolat.identity.device;

import java.time.Instant;

/** A browser that a customer has signed in from. {@code current} says whether it is the one that asks. */
public record KnownDevice(long id, String browser, Instant added, Instant lastUsed, boolean current) {}
