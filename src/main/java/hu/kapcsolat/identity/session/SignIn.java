package hu.kapcsolat.identity.session;

import java.time.Instant;

/** {@code key} tells it from its owner's other sign-ins, and signs nobody in. */
public record SignIn(String key, Instant began, Instant lastUsed, String address, String browser, boolean current) {}
