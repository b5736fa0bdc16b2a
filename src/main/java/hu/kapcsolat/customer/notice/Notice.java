package hu.kapcsolat.customer.notice;

import hu.kapcsolat.platform.i18n.Phrase;
import java.time.Instant;
import java.time.LocalDate;

public record Notice(String reference, LocalDate day, Instant recordedAt, Phrase text) {}
