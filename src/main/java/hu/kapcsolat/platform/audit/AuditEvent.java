package hu.kapcsolat.platform.audit;

import hu.kapcsolat.platform.i18n.Phrase;
import java.time.Instant;

public record AuditEvent(Instant time, Phrase what, String address) {}
