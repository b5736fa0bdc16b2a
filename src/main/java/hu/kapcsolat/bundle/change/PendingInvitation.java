package hu.kapcsolat.bundle.change;

import hu.kapcsolat.platform.i18n.Phrase;
import java.time.LocalDate;

/** An invitation that waits for one of the household's numbers. */
public record PendingInvitation(Phrase number, LocalDate lastDay, String address) {}
