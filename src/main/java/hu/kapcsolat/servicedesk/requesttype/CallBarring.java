package hu.kapcsolat.servicedesk.requesttype;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.customer.contract.LineSettings;
import hu.kapcsolat.customer.directory.PortalChange;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.servicedesk.request.Deadline;
import hu.kapcsolat.servicedesk.request.RequestType;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.servicedesk.request.Subscription;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * A change of a line's call barring (annex 1, 1.2.4). A line has at most one of the 13 kinds, and premium-rate numbers
 * are barred until they are opened (annex 2, 7).
 */
@Component
@Order(4)
public class CallBarring implements RequestType {

    private static final String PREMIUM_OPEN = "premium-open";
    private static final int KINDS = 13;
    private static final int WORKING_DAYS = 3;
    private static final int PREMIUM_BARRED_DAYS = 90;

    private final WorkingDayCalendar workingDays;

    CallBarring(WorkingDayCalendar workingDays) {
        this.workingDays = workingDays;
    }

    /** Returns the line's barring as it stands. */
    public static List<Phrase> describe(LineSettings settings) {
        return List.of(
                Phrase.of("field.barring." + current(settings)),
                Phrase.of(settings.has(PREMIUM_OPEN) ? "barring.premium.open" : "barring.premium.barred"));
    }

    enum Premium {
        BARRED,
        OPEN
    }

    /** The kind 0 is no barring. */
    record Details(int barring, Premium premium) {

        LineSettings applyTo(LineSettings settings) {
            LineSettings cleared =
                    settings.without(name -> name.startsWith(LineSettings.BARRING) || name.equals(PREMIUM_OPEN));
            LineSettings barred = barring == 0 ? cleared : cleared.with(LineSettings.BARRING + barring);
            return premium == Premium.OPEN ? barred.with(PREMIUM_OPEN) : barred;
        }
    }

    @Override
    public String code() {
        return "barring";
    }

    @Override
    public boolean isOfferedFor(Subscription subscription) {
        return subscription.inForce() && subscription.contract().service().carriesCalls();
    }

    @Override
    public Form form(Subscription subscription) {
        LineSettings settings = subscription.settings();
        return Form.of(
                Field.radio(
                                "barring",
                                IntStream.rangeClosed(0, KINDS)
                                        .mapToObj(Integer::toString)
                                        .toArray(String[]::new))
                        .showing(current(settings)),
                Field.radio("premium", Premium.values())
                        .showing(settings.has(PREMIUM_OPEN) ? Premium.OPEN : Premium.BARRED));
    }

    @Override
    public Answers accept(Subscription subscription, Answers answers, FormErrors errors) {
        LocalDate opensOn =
                requireNonNull(subscription.contract().activatedOn()).plusDays(PREMIUM_BARRED_DAYS);
        Details asked = answers.as(Details.class);
        if (asked.premium() == Premium.OPEN
                && !subscription.settings().has(PREMIUM_OPEN)
                && subscription.today().isBefore(opensOn)) {
            errors.reject("premium", Phrase.of("barring.error.new", PREMIUM_BARRED_DAYS, opensOn));
        }
        if (asked.applyTo(subscription.settings()).equals(subscription.settings())) {
            errors.reject("barring", Phrase.of("barring.error.same"));
        }
        return answers;
    }

    @Override
    public Deadline deadline(Subscription subscription, Answers details) {
        return Deadline.endOf(workingDays.after(subscription.today(), WORKING_DAYS));
    }

    @Override
    public List<PortalChange> effects(Subscription subscription, ServiceRequest request) {
        return List.of(subscription
                .changes()
                .setSettings(request.details().as(Details.class).applyTo(subscription.settings())));
    }

    private static int current(LineSettings settings) {
        return IntStream.rangeClosed(1, KINDS)
                .filter(type -> settings.has(LineSettings.BARRING + type))
                .findFirst()
                .orElse(0);
    }

    @Override
    public Optional<Deadline> deadlineIfReopened(Subscription subscription, ServiceRequest resolved) {
        return Optional.of(deadline(subscription, resolved.details()));
    }
}
