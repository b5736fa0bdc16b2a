package hu.kapcsolat.service;

import hu.kapcsolat.customer.Amendments;
import hu.kapcsolat.platform.Days;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.web.FormErrors;
import hu.kapcsolat.request.Deadline;
import hu.kapcsolat.request.Kind;
import hu.kapcsolat.request.Request;
import hu.kapcsolat.request.Subscription;
import hu.kapcsolat.whatif.Supposition;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** 11.2. A ground from 8.2, 8.9 or 11.2 lifts both the notice and a fixed term; staff judge whether it holds. */
@Component
@Order(8)
class Cancellation implements Kind {
    static final String CODE = "cancellation";
    private static final int NOTICE_DAYS = 8;

    private final Amendments amendments;

    Cancellation(Amendments amendments) {
        this.amendments = amendments;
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
        return Form.of(
                Field.choice("ground", "notice", "changed_terms", "no_relocation", "breach")
                        .showing("notice"),
                Field.day(
                                "last_day",
                                subscription.today(),
                                Collections.max(List.of(
                                        earliest(subscription),
                                        subscription.today().plusYears(1))))
                        .showing(earliest(subscription)),
                Field.story("message").optional());
    }

    @Override
    public Answers accept(Subscription subscription, Answers answers, FormErrors errors) {
        LocalDate earliest = Collections.max(List.of(
                earliest(subscription),
                termEnd(subscription, answers.day("last_day")).orElse(LocalDate.MIN)));
        if (answers.is("ground", "notice") && answers.day("last_day").isBefore(earliest)) {
            boolean term = earliest.isAfter(subscription.today().plusDays(NOTICE_DAYS));
            errors.reject(
                    "last_day",
                    Phrase.of(term ? "cancellation.error.term" : "cancellation.error.notice", earliest, NOTICE_DAYS));
        }
        if (answers.is("ground", "notice")
                && subscription.hasOpen(Suspension.CODE)
                && subscription.termEndOn(subscription.today()).isPresent()) {
            errors.reject("last_day", Phrase.of("cancellation.error.suspension"));
        }
        return answers;
    }

    @Override
    public Deadline deadline(Subscription subscription, Answers details) {
        return Deadline.endOf(subscription.today().plusDays(NOTICE_DAYS));
    }

    @Override
    public Optional<Supposition> supposition(Answers details) {
        return Optional.of(new Supposition.Cancel(details.day("last_day").plusDays(1)));
    }

    @Override
    public void fulfil(Subscription subscription, Request request) {
        amendments.end(subscription.contract(), request.details().day("last_day"));
    }

    private static LocalDate earliest(Subscription subscription) {
        LocalDate afterNotice = subscription.today().plusDays(NOTICE_DAYS);
        return termEnd(subscription, afterNotice).orElse(afterNotice);
    }

    private static Optional<LocalDate> termEnd(Subscription subscription, LocalDate day) {
        return subscription.termEndOn(day).filter(end -> !Days.isEndless(end));
    }
}
