package hu.kapcsolat.servicedesk.requesttype;

import hu.kapcsolat.customer.directory.PortalChange;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.servicedesk.announcement.Announcement;
import hu.kapcsolat.servicedesk.announcement.AnnouncementService;
import hu.kapcsolat.servicedesk.request.Deadline;
import hu.kapcsolat.servicedesk.request.RequestType;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.servicedesk.request.Subscription;
import hu.kapcsolat.servicedesk.whatif.ContractScenario;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * The subscriber's notice to end a contract (11.2). A ground from 8.2, 8.7, 8.9 or 11.2 lifts both the notice period and a
 * fixed term; staff judge whether it holds.
 */
@Component
@Order(8)
class Cancellation implements RequestType {
    static final String CODE = "cancellation";
    private static final int NOTICE_DAYS = 8;

    /** The days within which each ground that follows a change of the terms can be used (8.2). */
    private static final Map<Ground, Integer> DAYS_AFTER_CHANGE = Map.of(
            Ground.ANY_CHANGE,
            Announcement.DAYS_FOR_ANY_CHANGE,
            Ground.CHANGED_TERMS,
            Announcement.DAYS_FOR_A_WORSE_CHANGE,
            Ground.CHANGED_DISCOUNTS,
            Announcement.DAYS_FOR_A_WORSE_CHANGE);

    private final AnnouncementService announcements;

    Cancellation(AnnouncementService announcements) {
        this.announcements = announcements;
    }

    enum Ground {
        NOTICE,
        ANY_CHANGE,
        CHANGED_TERMS,
        CHANGED_DISCOUNTS,
        NO_RELOCATION,
        BREACH,
        DEATH
    }

    /** {@code toldOn} is the day on which the subscriber heard of a change of the terms. */
    record Details(Ground ground, @Nullable LocalDate toldOn, LocalDate lastDay) {

        static Details of(ServiceRequest request) {
            return request.details().as(Details.class);
        }
    }

    @Override
    public String code() {
        return CODE;
    }

    @Override
    public boolean isOfferedFor(Subscription subscription) {
        return subscription.inForce()
                && !subscription.contract().endedBy(subscription.today().plusDays(NOTICE_DAYS));
    }

    @Override
    public Form form(Subscription subscription) {
        LocalDate today = subscription.today();

        return Form.of(
                Field.radio(
                                "ground",
                                Stream.of(Ground.values())
                                        .filter(ground -> ground != Ground.DEATH
                                                || !subscription.customer().isBusiness())
                                        .toArray(Ground[]::new))
                        .showing(Ground.NOTICE),
                Field.date("told_on", today.minusYears(1), today)
                        .optional()
                        .showing(announcements
                                .lastChangeOfTerms(
                                        subscription.contract().service(),
                                        today.minusDays(Collections.max(DAYS_AFTER_CHANGE.values())))
                                .orElse(null)),
                Field.date("last_day", today, latest(subscription)).showing(earliest(subscription)),
                Field.textarea("message").optional());
    }

    @Override
    public Answers accept(Subscription subscription, Answers answers, FormErrors errors) {
        Details asked = answers.as(Details.class);
        if (asked.ground() == Ground.NOTICE) {
            objection(subscription, asked.lastDay()).ifPresent(why -> errors.reject("last_day", why));
        }
        Integer days = DAYS_AFTER_CHANGE.get(asked.ground());
        if (days != null
                && asked.toldOn() != null
                && subscription.today().isAfter(asked.toldOn().plusDays(days))) {
            errors.reject(
                    "told_on",
                    Phrase.of(
                            "cancellation.error.too-late", days, asked.toldOn().plusDays(days)));
        }
        if (asked.ground() == Ground.CHANGED_TERMS) {
            subscription
                    .termEndOn(subscription.today())
                    .ifPresent(end -> errors.reject("ground", Phrase.of("cancellation.error.in-term", end)));
        }
        return answers;
    }

    @Override
    public Deadline deadline(Subscription subscription, Answers details) {
        return Deadline.endOf(subscription.today().plusDays(NOTICE_DAYS));
    }

    @Override
    public List<Phrase> notes(Subscription subscription, ServiceRequest request) {
        return Details.of(request).ground() == Ground.DEATH ? List.of(Phrase.of("cancellation.death")) : List.of();
    }

    @Override
    public Optional<ContractScenario> scenario(Answers details) {
        return Optional.of(
                new ContractScenario.Cancel(details.as(Details.class).lastDay().plusDays(1)));
    }

    @Override
    public List<PortalChange> effects(Subscription subscription, ServiceRequest request) {
        return subscription.changes().end(Details.of(request).lastDay());
    }

    private static Optional<Phrase> objection(Subscription subscription, LocalDate lastDay) {
        LocalDate earliest = earliest(subscription);
        if (lastDay.isBefore(earliest)) {
            boolean term = earliest.isAfter(subscription.today().plusDays(NOTICE_DAYS));
            return Optional.of(
                    Phrase.of(term ? "cancellation.error.term" : "cancellation.error.notice", earliest, NOTICE_DAYS));
        }
        boolean termMayMove = subscription
                .open(Suspension.CODE)
                .anyMatch(request -> subscription
                        .termEndOn(Suspension.Details.of(request).firstDay())
                        .isPresent());
        return subscription
                .termEndOn(lastDay)
                .filter(lastDay::isBefore)
                .map(end -> Phrase.of("cancellation.error.later-term", end))
                .or(() -> termMayMove ? Optional.of(Phrase.of("cancellation.error.suspension")) : Optional.empty());
    }

    private static LocalDate earliest(Subscription subscription) {
        LocalDate afterNotice = subscription.today().plusDays(NOTICE_DAYS);
        return subscription.termEndOn(afterNotice).orElse(afterNotice);
    }

    /** Returns the latest day that can be chosen: a year ahead, or the end of the last fixed term. */
    private static LocalDate latest(Subscription subscription) {
        return subscription.contract().plans().stream()
                .flatMap(plan -> subscription.termEndOn(plan.since()).stream())
                .reduce(subscription.today().plusYears(1), BinaryOperator.maxBy(LocalDate::compareTo));
    }
}
