package hu.kapcsolat.servicedesk.announcement;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.platform.i18n.BilingualText;
import hu.kapcsolat.platform.i18n.Phrase;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Something that the operator tells many subscribers at once. It is sent in the background, and stands on their overview
 * through its day. One that was a mistake is withdrawn, and those who were sent it are told so.
 *
 * @param service null if it is for everybody
 */
public record Announcement(
        String reference,
        AnnouncementType type,
        @Nullable ServiceType service,
        BilingualText title,
        BilingualText text,
        LocalDate announcedOn,
        LocalDate effectiveOn,
        boolean withdrawn) {
    /** For this many days, any change of the terms lets a subscriber cancel at once (8.2). */
    public static final int DAYS_FOR_ANY_CHANGE = 8;

    public static final int DAYS_FOR_A_WORSE_CHANGE = 15;

    public Phrase heading() {
        return Phrase.of("announcement.heading." + type.code(), title.phrase(), effectiveOn);
    }

    public Phrase audience() {
        return service == null ? Phrase.of("field.audience.all") : service.label();
    }

    /** Returns its text. A change of the terms must come with the rights to cancel that it gives. */
    public Phrase body() {
        return type != AnnouncementType.TERMS
                ? text.phrase()
                : Phrase.of(
                        "announcement.rights",
                        text.phrase(),
                        announcedOn.plusDays(DAYS_FOR_ANY_CHANGE),
                        announcedOn.plusDays(DAYS_FOR_A_WORSE_CHANGE));
    }

    public String page() {
        return "/announcements/" + reference;
    }

    boolean concerns(Contract contract) {
        return (service == null || service == contract.service()) && !contract.endedBefore(announcedOn);
    }

    boolean sharesAudienceWith(Announcement other) {
        return service == null || other.service == null || service == other.service;
    }
}
