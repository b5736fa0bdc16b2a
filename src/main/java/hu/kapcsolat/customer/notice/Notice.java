package hu.kapcsolat.customer.notice;

import hu.kapcsolat.platform.i18n.Phrase;
import java.time.Instant;
import java.time.LocalDate;

/** Something that a customer was told, with the page on which they can see the matter. */
public record Notice(String reference, LocalDate day, Instant recordedAt, Phrase text, String page) {}
