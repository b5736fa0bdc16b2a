package hu.kapcsolat.identity.session;

import java.time.Instant;

public record SignIn(Instant began, Instant lastUsed, String address, String browser, boolean current) {}
