package hu.kapcsolat.identity.passkey;

import java.time.Instant;

public record Passkey(String id, String name, Instant added, Instant lastUsed) {}
