package hu.kapcsolat.customer.notice;

import hu.kapcsolat.platform.i18n.Phrase;
import java.time.LocalDate;

public record Notice(String reference, LocalDate day, Phrase text) {}
